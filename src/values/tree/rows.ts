import { fixedCount, rowNodeOf } from "../../schema/nodes.js";
import { blankValue } from "./blank.js";
import { markEdited, setPresent, setRows, setValue } from "./content.js";
import type { Field } from "./field.js";
import { createRow } from "./load.js";

export function changeRows(list: Field, rows: readonly Field[]): void {
  setRows(list, rows);
  const { node } = list;
  const cleared = !rows.length && (node.nullable || (node.kind === "list" && node.files === true && node.optional));
  setPresent(list, !cleared);
  if (cleared) setValue(list, blankValue(list.node, list.given));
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
