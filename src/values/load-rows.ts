import type { FieldNode, ListNode, RecordNode, TupleNode } from "../schema/nodes.js";
import { eachField, type Field } from "./field.js";
import { childAt } from "./find.js";
import { canBeAbsent, createField, load, setChildren, type LoadMode } from "./load.js";
import { escapeKey, escapeRepeat, KEYS, unescapeKey } from "./names.js";
import { hasKeys, same, type Plain } from "./plain.js";
import { anyText } from "./text.js";

export function createRow(list: Field, item: FieldNode, given: unknown, key?: unknown): Field {
  const row = createField(item, list, "", "", given);
  if (list.node.kind === "record") row.keyField = createField(list.node.key, list, undefined, "", key);
  return row;
}

/** Makes these the rows, and names each after its position or key. */
export function setRows(list: Field, rows: readonly Field[]): void {
  const kept = new Set(rows);
  for (const row of list.children) if (!kept.has(row)) eachField(row, (field) => void (field.removed = true));

  const repeats = new Map<string, number>();
  for (const [index, row] of rows.entries()) {
    const key = row.keyField ? anyText(row.keyField.value) : String(index);
    const nth = repeats.get(key) ?? 0;
    if (row.keyField) repeats.set(key, nth + 1);
    const segment = nth ? escapeRepeat(key, nth) : escapeKey(key);
    const moved = row.position !== index;
    row.position = index;
    if (row.keyField) row.keyField.position = index;
    if (row.segment === segment && !moved) continue;
    if (row.segment) eachField(row, (field) => void list.tree.renamed.add(field));
    row.key = key;
    row.segment = segment;
    if (row.keyField) row.keyField.segment = `${KEYS}.${segment}`;
  }
  if (list.node.kind === "record") list.known = new Map(rows.map((row) => [row.segment, row]));
  setChildren(list, rows);
}

function reuse(
  row: Field | undefined,
  list: Field,
  item: FieldNode,
  given: unknown,
  mode: LoadMode,
  key?: unknown,
): Field {
  if (!row) return createRow(list, item, given, key);
  load(row, given, mode);
  return row;
}

/** Finishes a load. Rows that a person edited outlive values that no longer have them. */
function finish(list: Field, rows: Field[], mode: LoadMode): void {
  const kept = new Set(rows);
  if (mode !== "set") rows.forEach((row, index) => (row.origin = index));
  if (mode === "merge") rows.push(...list.children.filter((row) => row.edited && !kept.has(row)));
  if (mode === "set" && rows.length !== list.children.length) list.reshaped = true;
  setRows(list, rows);
}

export function loadList(field: Field, given: Iterable<unknown> | undefined, mode: LoadMode): void {
  const node = field.node as ListNode;
  // One widget for the whole list, such as checkboxes, makes any edit an edit of the whole.
  if (mode === "merge" && node.widget) return;
  const starts = mode !== "set" && field.tree.interactive && !node.widget && !canBeAbsent(node) && !node.meta.hidden;
  const items = given ? [...given] : Array.from<unknown>({ length: starts ? node.min : 0 });

  // Rows with an `id` follow it, so that an edit stays with its record when the saved order changes.
  const idOf = (row: Field): unknown =>
    row.node.kind === "object" || row.node.kind === "union" ? childAt(row, "id")?.initial : undefined;
  const byId = new Map(mode === "merge" ? field.children.map((row) => [idOf(row), row]) : []);
  const useIds = byId.size === field.children.length && !byId.has(undefined) && !byId.has("") && mode === "merge";
  const rows = items.map((item, index) => {
    const id = hasKeys(item) ? item.id : undefined;
    const row = useIds ? byId.get(id) : field.children[index];
    byId.delete(id);
    return reuse(row, field, node.item, item, mode);
  });
  finish(field, rows, mode);
}

export function loadTuple(field: Field, given: unknown[] = [], mode: LoadMode): void {
  const { items, rest } = field.node as TupleNode;
  const nodes = [...items, ...(rest ? given.slice(items.length).map(() => rest) : [])];
  const extras = given.length > nodes.length ? given.slice(nodes.length) : undefined;
  if (!same(extras, field.extras)) field.touch();
  field.extras = extras;
  finish(
    field,
    nodes.map((node, index) => reuse(field.children[index], field, node, given[index], mode)),
    mode,
  );
}

export function loadRecord(field: Field, given: Plain | Map<unknown, unknown> = {}, mode: LoadMode): void {
  const node = field.node as RecordNode;
  const entries = given instanceof Map ? [...given] : Object.entries(given);
  const bySegment = new Map(field.children.map((row) => [row.segment, row]));
  const rows = entries.map(([name, value]) => {
    const segment = escapeKey(anyText(name));
    const row = bySegment.get(segment);
    bySegment.delete(segment);
    if (row?.keyField && mode === "fresh") load(row.keyField, row.keyField.value, mode);
    return reuse(row, field, node.item, value, mode, typeof name === "string" ? unescapeKey(name) : name);
  });
  finish(field, rows, mode);
}
