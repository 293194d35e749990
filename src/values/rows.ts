import type { FieldNode } from "../schema/nodes.js";
import { blankValue } from "./blank.js";
import { markEdited } from "./edit.js";
import type { Field } from "./field.js";
import { createRow, setRows } from "./load-rows.js";
import { setPresent, setValue } from "./load.js";

/** The node of a list's, record's or tuple's further rows. */
export const rowNodeOf = (node: FieldNode): FieldNode | undefined =>
  node.kind === "list" || node.kind === "record" ? node.item : node.kind === "tuple" ? node.rest : undefined;

/** How many children come before the rows: a tuple's fixed positions. */
export const fixedCount = (node: FieldNode): number => (node.kind === "tuple" ? node.items.length : 0);

export function changeRows(list: Field, rows: readonly Field[]): void {
  setRows(list, rows);
  const cleared = !rows.length && list.node.nullable;
  setPresent(list, !cleared);
  if (cleared) setValue(list, blankValue(list.node, list.given));
  list.reshaped = true;
  markEdited(list);
}

export function addRow(list: Field, value?: unknown): Field {
  const row = createRow(list, rowNodeOf(list.node)!, value);
  changeRows(list, [...list.children, row]);
  return row;
}

export function removeRow(row: Field): void {
  const list = row.parent!;
  changeRows(
    list,
    list.children.filter((other) => other !== row),
  );
}

export function moveRow(row: Field, by: 1 | -1): void {
  const list = row.parent!;
  const from = list.children.indexOf(row);
  const other = list.children[from + by];
  if (other && from + by >= fixedCount(list.node))
    changeRows(list, list.children.with(from, other).with(from + by, row));
}
