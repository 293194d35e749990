import { canBeAbsent, fixedCount, rowNodeOf } from "../../schema/nodes.js";
import { rulesOf } from "../../schema/run-steps.js";
import { isPlain } from "../objects.js";
import { blankValue } from "./blank.js";
import { markEdited, setPresent, setRows, setValue } from "./content.js";
import type { Field } from "./field.js";
import { answerIn, assemble } from "./input.js";
import { createRow } from "./load.js";
import { rowKeysOf } from "./match-rows.js";

/** Whether a list with no rows is left out. An optional one is if it may not be empty, or there would be no way back. */
export function isAbsentWhenEmpty({ node, given }: Field): boolean {
  if (node.nullable) return true;
  const needsRows = node.kind === "list" && (node.files === true || node.min > 0);
  return canBeAbsent(node) && node.kind !== "tuple" && (needsRows || (!given && rulesOf(node) !== "none"));
}

export function changeRows(list: Field, rows: readonly Field[]): void {
  setRows(list, rows);
  const cleared = !rows.length && isAbsentWhenEmpty(list);
  setPresent(list, !cleared);
  if (cleared) setValue(list, blankValue(list.node, list.given));
  markEdited(list);
}

export function addRow(list: Field, value?: unknown, index = list.children.length): Field {
  const row = createRow(list, rowNodeOf(list.node)!, value);
  changeRows(list, list.children.toSpliced(Math.max(index, fixedCount(list.node)), 0, row));
  return row;
}

/** A field's answer without the keys that would make it, or a row in it, the same record. */
export function copyOf(field: Field): unknown {
  const value = field.present ? assemble(field, copyOf) : answerIn(field);
  const list = field.parent?.node;
  if (list?.kind === "list" && isPlain(value) && field.present) for (const key of rowKeysOf(list)) delete value[key];
  return value;
}

export function removeRow(row: Field): void {
  const list = row.parent!;
  changeRows(
    list,
    list.children.filter((other) => other !== row),
  );
}

export function moveRow(row: Field, to: number): void {
  const list = row.parent!;
  if (to !== row.position && to >= fixedCount(list.node) && to < list.children.length)
    changeRows(list, list.children.toSpliced(row.position, 1).toSpliced(to, 0, row));
}
