import {
  byField,
  candidateOf,
  copyContent,
  fixedCount,
  givenAt,
  hasKeys,
  hasRows,
  matchRows,
  mergeRows,
  rowEdits,
  same,
  sameAnswer,
  snapshotOf,
  sourceOf,
  type Content,
  type Editor,
  type Field,
  type MergeRule,
  type Snapshot,
} from "../../feature-api/core.js";

/** Each field as a parent has it. */
export type Held = Map<Field, Pick<Snapshot, "content" | "input" | "edited">>;

export interface Alteration {
  /** What the parent was working from. It is brought up to date with what the parent has now. */
  told: Held;
  /** What it had handed back before. */
  held: Held | undefined;
  /** It answered at once, so an answer that it has left as it was is one that it refuses. */
  prompt: boolean;
  /** For the parts that it was never told of. */
  rule: MergeRule;
  edit: Editor;
}

/**
 * Takes the parts in which a parent's values differ from what it was told. A change to an edit is an edit, a change to
 * any other field is its base, and what the person has edited since stays. `before` is the parent's previous value.
 */
export function takeAlterations(field: Field, given: unknown, before: unknown, alteration: Alteration): void {
  const { told, held, prompt, rule, edit } = alteration;
  const sent = told.get(field);
  if (field.node.meta.compute || (sent && same(sent.input, given))) return;
  // Only a field that the parent has echoed is known to be in its hands.
  const refuses = prompt && held?.get(field)?.edited && given !== undefined && sent?.input !== undefined;
  if (same(given, before) && !refuses) return void told.delete(field);
  if (!sent) return edit.merge(field, given, rule);

  const toldRows = sent.content.children.slice(fixedCount(field.node)).filter((row) => told.has(row));
  const content = edit.readContent(
    field,
    given,
    {
      load(child, value) {
        const inObject = hasKeys(before) && !hasRows(field);
        const previous = !inObject
          ? held?.get(child)?.input
          : child.key === undefined
            ? before
            : givenAt(before, child.key);
        takeAlterations(child, value, previous, alteration);
      },
      match(list, items) {
        const listed = new Set(toldRows);
        return matchRows(list, items, [
          ...toldRows.map((row) => candidateOf(row, "listed", [(part) => told.get(part)?.input])),
          ...list.base.children
            .slice(fixedCount(list.node))
            .filter((row) => !listed.has(row))
            .map((row) => candidateOf(row, "new", [sourceOf])),
        ]);
      },
    },
    field.given,
    false,
  );
  const edited = !sameAnswer(field, field, field.base);
  const untouched = sameAnswer(field, field, sent.content) && !field.unreadable;
  const answers = !sameAnswer(field, content, sent.content);
  const was = [...sent.content.children.slice(0, fixedCount(field.node)), ...toldRows];
  const over = (layer: Content, takes: boolean): Content => {
    const answer = takes ? content : layer;
    const children = hasRows(field)
      ? mergeRows(layer.children, content.children, rowEdits(was, layer.children))
      : answer.children;
    return {
      ...copyContent(answer),
      children,
      extras: same(content.extras, sent.content.extras) ? layer.extras : content.extras,
    };
  };

  const rebases = answers && !(edited && untouched);
  const shown = over(field, answers && (untouched || !edited));
  edit.setBase(field, {
    ...over(field.base, rebases),
    source: rebases || field.base.present ? given : field.base.source,
  });
  if (rebases) edit.markGiven(field);
  edit.show(field, { ...shown, defaulted: undefined });
  told.set(field, { content, input: given, edited: sent.edited });
  for (const row of hasRows(field) ? rowEdits(was, content.children).added : [])
    byField(snapshotOf(row)).forEach((part, each) => told.set(each, part));
}
