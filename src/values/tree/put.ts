import { fixedCount, isContainer } from "../../schema/nodes.js";
import { same } from "../objects.js";
import { sameContent, show } from "./content.js";
import { writable, type Field } from "./field.js";
import { answerIn, storedValue } from "./input.js";
import { readContent, type Loader } from "./load.js";
import { candidateOf, matchRows } from "./match-rows.js";

const EDITING: Loader = {
  load: put,
  match(list, items) {
    const shown = list.children.slice(fixedCount(list.node));
    const kept = new Set(list.children);
    // A row that was removed and is put back is the same record.
    const removed = list.base.children.filter((row) => !kept.has(row));
    return matchRows(list, items, [
      ...shown.map((row) => candidateOf(row, "listed", [storedValue])),
      ...removed.map((row) => candidateOf(row, "new", [storedValue])),
    ]);
  },
};

/** What was last put into a field, and what it was read as. If the field gets another type, the former is read again. */
export const asPut = new WeakMap<Field, { given: unknown; value: unknown }>();

export function noteGiven(field: Field, given: unknown, value: unknown): void {
  if (value === undefined) asPut.delete(field);
  else asPut.set(field, { given, value });
}

/** Puts a value into a field as an edit. The fields and rows that it leaves as they are keep their text. */
export function put(field: Field, given: unknown): void {
  if (!isContainer(field.node) && same(given, answerIn(field))) return;
  const { revision, defaulted } = field;
  const content = readContent(field, given, EDITING, field.given, false);
  noteGiven(field, given, content.value);
  show(field, {
    ...content,
    defaulted: field.revision === revision && sameContent(field, field, content) ? defaulted : undefined,
  });
  writable(field).implied = false;
}
