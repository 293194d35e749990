import { canBeAbsent, fixedCount } from "../schema/nodes.js";
import { same } from "../values/objects.js";
import { isBlankValue } from "../values/tree/blank.js";
import { shareBases } from "../values/tree/branches.js";
import {
  hasEdits,
  hasRows,
  sameAnswer,
  sameContent,
  setBase,
  setRemoved,
  setValue,
  show,
} from "../values/tree/content.js";
import { branchOf, EMPTY, touch, writable, type Base, type Content, type Field } from "../values/tree/field.js";
import { inputOf, sourceOf } from "../values/tree/input.js";
import { readBase, type Item, type Loader } from "../values/tree/load.js";
import { candidateOf, matchRows, rowKeyIn } from "../values/tree/match-rows.js";
import { mergeRows, rowEdits, type RowEdits } from "./row-edits.js";
import { byField, type Snapshot } from "./snapshot.js";

/*
 * The one rule for values that change under a form: they replace each field's base, and a field with no edit shows its
 * base. docs/guides/saved-data.md says it in full.
 */

/** What a save that has not ended was given, for the fields that had edits and the containers around them. */
export type Carried = ReadonlyMap<Field, Snapshot>;

export interface MergeRule {
  /** What stays on screen: the edits, everything, or nothing. */
  keep: "edits" | "all" | "none";
  saves?: readonly Carried[];
  /** Whether the user has entered something in a field, which keeps its row, section or branch. Default: an edit. */
  hasInput?(field: Field): boolean;
  /** Told of a field that keeps its edit although its base has changed. */
  onOverlap?(field: Field, was: Base): void;
}

/** A field's own edit as each running save has it. */
export const carriedBy = (saves: readonly Carried[] = [], field: Field): Snapshot[] =>
  saves.flatMap((save) => {
    const sent = save.get(field);
    return sent && !sameContent(field, sent.content, sent.base) ? sent : [];
  });

/** Rows that the app did not give, such as a list's first blank ones, are no records. */
const isProvisional = ({ base }: Field): boolean => base.source === undefined;

/** A list's edits. Taking back one that a running save carries is an edit too, though the base does not show it yet. */
export function editsOfRows(list: Field, saves: readonly Carried[] | undefined): RowEdits {
  const edits = rowEdits(list.base.children, list.children);
  for (const { base, content } of carriedBy(saves, list)) {
    const [sent, since] = [rowEdits(base.children, content.children), rowEdits(content.children, list.children)];
    for (const row of since.removed) if (sent.added.has(row)) edits.removed.add(row);
    for (const row of since.added) if (sent.removed.has(row)) edits.added.add(row);
    for (const row of since.moved) edits.moved.add(row);
  }
  return edits;
}

/** Rows that a save has put into a base. The keys that they have are ours, and the server may give them others. */
export const unconfirmed = new WeakSet<Field>();

function match(
  list: Field,
  items: readonly Item[],
  given: boolean,
  saves: readonly Carried[] = [],
): (Field | undefined)[] {
  const fixed = fixedCount(list.node);
  const listed = list.base.children.slice(fixed);
  if (!given && isProvisional(list)) return listed;

  const sent = saves.flatMap((save) => save.get(list)?.parts ?? []).filter(({ field }) => field !== list.keyField);
  const [inBase, asSent] = [new Set(listed), new Map(sent.map((row) => [row.field, byField(row)]))];
  const rows = new Set([...list.base.children, ...list.children, ...asSent.keys()]);
  const candidates = [...rows].slice(fixed).map((row) => {
    const isOurs = !inBase.has(row) || (isProvisional(list) && (row.removed || hasEdits(row)));
    const hasKey = row.keyField !== undefined || rowKeyIn(list.node, row.base.source) !== undefined;
    const readings = [
      // A new row was given nothing, or what it started with, and is no longer that.
      ...(isOurs && !hasKey ? [] : [sourceOf]),
      ...(asSent.has(row) ? [(field: Field) => asSent.get(row)!.get(field)?.input] : []),
      inputOf,
    ];
    const mayChangeKey = (unconfirmed.delete(row) || isProvisional(list)) && hasKey;
    const standing = isOurs ? (asSent.has(row) ? "sent" : "new") : mayChangeKey ? "sent" : "listed";
    return candidateOf(row, standing, readings);
  });
  return matchRows(list, items, candidates);
}

const UNTOUCHED: Loader["load"] = () => undefined;

/** Shows a field's base, but for what `kept` and `rows` say is edited. */
export function follow(
  field: Field,
  kept: Pick<Content, "extras"> & { answer: boolean; rows?: readonly Field[] },
): void {
  const { base } = field;
  const answer = kept.answer ? field : base;
  const children = kept.rows ?? (field.node.kind === "union" ? answer : base).children;
  const present =
    answer.present || (children.length > fixedCount(field.node) && hasRows(field) && field.node.kind !== "tuple");
  const { value, unreadable } = present ? EMPTY : answer;
  show(field, { value, unreadable, present, children, extras: kept.extras, defaulted: field.defaulted });
  const defaulted = base.defaulted && !hasEdits(field) ? base.defaulted : undefined;
  if (!defaulted !== !field.defaulted) touch(field);
  writable(field).defaulted = defaulted;
  writable(field).implied &&= kept.answer;
  const shown = kept.rows && new Set(kept.rows);
  for (const row of shown ? base.children : []) if (!shown!.has(row) && !row.removed) setRemoved(row, true);
}

/** Makes a value the base of a field and of those in it. */
export function merge(field: Field, given: unknown, rule: MergeRule): void {
  const { node, base: was } = field;
  const { keep, saves, hasInput = hasEdits } = rule;
  if (node.meta.compute && was !== EMPTY) return void (writable(field).base = { ...was, source: given });
  const keeps = (edited: boolean): boolean => keep === "all" || (keep === "edits" && edited);
  const edited =
    !sameAnswer(field, field, was) ||
    carriedBy(saves, field).some(({ content, base }) => !sameAnswer(field, content, base));
  const edits = hasRows(field) && keep === "edits" ? editsOfRows(field, saves) : undefined;
  const isGone = isBlankValue(given) && !node.defaultValue && canBeAbsent(node);
  // A section that the app has dropped stays whole while it has an edit, as a row does.
  const outlives =
    isGone && field.present && (node.kind === "object" || node.kind === "tuple") && keeps(hasInput(field));
  if (keep === "none" && field.text !== undefined) setValue(field, field.value, undefined, field.unreadable);

  const base = readBase(field, given, {
    load: outlives ? UNTOUCHED : (child, value) => merge(child, value, rule),
    match: (list, items) => match(list, items, given !== undefined, saves),
  });
  const displaced =
    node.kind === "union" && field.present && base.children[1] !== branchOf(field) && keeps(hasInput(branchOf(field)!));
  const answer = keeps(edited) || outlives || displaced;
  const extras =
    (node.kind === "union" ? answer : keeps(!same(field.extras, was.extras))) || outlives ? field.extras : base.extras;
  const rows = !hasRows(field)
    ? undefined
    : keep === "all" || outlives
      ? field.children
      : edits && mergeRows(field.children, base.children, edits, hasInput);
  setBase(field, base);
  follow(field, { answer, extras, rows });
  if (node.kind === "union" && keep === "edits") shareBases(field);

  if (answer && !sameAnswer(field, was, base) && !sameAnswer(field, field, base)) rule.onOverlap?.(field, was);
  if (keep === "none" && node.kind === "union")
    field.known?.forEach((branch, value, known) => branch !== branchOf(field) && known.delete(value));
}

/** Notes that the containers around a field, which has been given a value of its own, have been given one too. */
export function markGiven({ lineage }: Field): void {
  for (const above of lineage.slice(1)) {
    if (above.base.source !== undefined || !above.base.present) continue;
    writable(above).base = { ...above.base, source: inputOf(above), defaulted: undefined };
    if (above.defaulted) touch(above);
    writable(above).defaulted = undefined;
  }
}
