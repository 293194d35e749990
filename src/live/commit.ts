import { fixedCount, isContainer } from "../schema/nodes.js";
import { getOrMake, same } from "../values/objects.js";
import { hasEdits, hasRows, sameAnswer, sameContent, setBase } from "../values/tree/content.js";
import type { Base, Content, Field } from "../values/tree/field.js";
import { editsOfRows, follow, unconfirmed, type Carried } from "./merge.js";
import { mergeRows, rowEdits } from "./row-edits.js";
import { looselySame, type Snapshot } from "./snapshot.js";

/** Whether values that arrived while a save ran show one of its edits, and so were read after it was stored. */
function isAnswered(carried: Carried): boolean {
  return [...carried.values()].some(({ field, content, base: was }) => {
    const { base } = field;
    if (!hasRows(field))
      return !field.present && !looselySame(was.value, content.value) && looselySame(base.value, content.value);
    const { added } = rowEdits(was.children, content.children);
    return base.children.some((row) => added.has(row));
  });
}

/** The base once a save has succeeded, when no values have shown its outcome: the newest, with the save's edits in it. */
function baseAfter({ field, content, base: was, input }: Snapshot): Base {
  const { base } = field;
  const unchanged = isContainer(field.node) ? sameAnswer(field, base, was) : looselySame(base.value, was.value);
  // The answer may be the old one, tidied back.
  const tidied =
    !isContainer(field.node) &&
    base !== was &&
    looselySame(base.value, content.value) &&
    !same(base.value, content.value) &&
    base.source !== undefined;
  const answer = unchanged && !tidied && !sameAnswer(field, content, was) ? content : base;
  const edits = hasRows(field) ? rowEdits(was.children, content.children) : undefined;
  const children = edits ? mergeRows(content.children, base.children, edits) : answer.children;
  const present = answer.present || (edits !== undefined && children.length > fixedCount(field.node));
  return {
    value: present ? undefined : answer.value,
    unreadable: present ? undefined : answer.unreadable,
    present,
    children,
    extras: same(content.extras, was.extras) ? base.extras : content.extras,
    defaulted: undefined,
    source: answer === base && !present ? base.source : input,
  };
}

/**
 * Ends the edits that a successful save carried. Those made since it began stay. `running` are the saves that began
 * after it and have not ended. `heard` says that the values which arrived meanwhile are known to have seen its edits.
 */
export function commit(carried: Carried, running: readonly Carried[], heard: boolean, hasInput = hasEdits): void {
  const answered = heard || isAnswered(carried);
  for (const { field, content, base } of carried.values())
    if (hasRows(field))
      for (const row of base.source === undefined ? content.children : rowEdits(base.children, content.children).added)
        unconfirmed.add(row);
  const rowsInBase = new Map<Field, Set<Field>>();
  // What values say of a row or a branch counts only if they have it.
  const isListed = ({ lineage }: Field): boolean =>
    lineage.every((field) => {
      const { parent } = field;
      if (!parent || (field.key === undefined && parent.node.kind === "record")) return true;
      return getOrMake(rowsInBase, parent, () => new Set(parent.base.present ? parent.base.children : [])).has(field);
    });
  const bases = new Map(
    [...carried].map(([field, sent]) => [field, answered && isListed(field) ? field.base : baseAfter(sent)]),
  );

  for (const [field, sent] of carried) {
    const base = bases.get(field)!;
    const kept = (has: (other: Content) => boolean): boolean =>
      !has(sent.content) && (!has(field.base) || !sameContent(field, sent.content, sent.base));
    const answer =
      kept((other) => sameAnswer(field, field, other)) ||
      (field.present &&
        !base.present &&
        !hasRows(field) &&
        field.children.some((child) => !child.leftOut && hasInput(child)));
    const extras = kept((other) => same(field.extras, other.extras)) ? field.extras : base.extras;
    let rows: Field[] | undefined;
    if (hasRows(field)) {
      const edits = editsOfRows(field, [carried, ...running]);
      const saved = rowEdits(sent.base.children, sent.content.children);
      for (const row of saved.added) edits.added.delete(row);
      for (const row of saved.removed) edits.removed.delete(row);
      if (saved.moved.size) edits.moved = rowEdits(sent.content.children, field.children).moved;
      rows = mergeRows(field.children, base.children, edits, hasInput);
    }
    setBase(field, base);
    follow(field, { answer, extras, rows });
  }
}

/** Takes a failed save's edits out of the bases again. An optimistic cache has put them there, and is about to take them back. */
export function rollBack(carried: Carried): void {
  for (const { field, content, base: was } of carried.values()) {
    const { base } = field;
    const undone = !sameAnswer(field, content, was) && sameAnswer(field, base, content) ? was : base;
    const children = hasRows(field)
      ? mergeRows(was.children, base.children, rowEdits(content.children, was.children))
      : undone.children;
    setBase(field, { ...undone, children });
  }
}
