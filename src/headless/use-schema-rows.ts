"use client";

import type { $ZodType, input } from "zod/v4/core";
import { rowNodeOf } from "../schema/nodes.js";
import type { DeepPartial, FieldName, ValueAt } from "../schema/paths.js";
import { rowNameOf } from "../validation/labels.js";
import { hasKeys } from "../values/objects.js";
import { shownRows, type Field } from "../values/tree/field.js";
import { BaseBinding } from "./base-binding.js";
import { useNamedField } from "./placed-fields.js";
import { duplicate, insert, isFull, move, remove } from "./row-operations.js";
import { absentField, useFieldFollowed, useFieldKit } from "./use-field-kit.js";

/** What `useSchemaRows` returns. Each operation announces its change and manages focus. */
export interface SchemaRowsApi<Item = unknown, Name extends string = string> {
  /** The rows. `key` is a stable React key, `name` is dotted, as in `items.2`, and `label` is like "Item 3". */
  rows: { key: string; name: `${Name}.${number}`; index: number; label: string }[];
  /** The array's label. */
  label: string;
  /** The errors of the array as a whole. */
  errors: readonly string[];
  /** `false` while the array is full, disabled or read-only. */
  canAdd: boolean;
  /** Adds a row at the end. */
  add(value?: DeepPartial<Item>): void;
  /** Adds a row at an index. */
  insert(index: number, value?: DeepPartial<Item>): void;
  /** Inserts a copy after a row, without its `rowKey`. */
  duplicate(index: number): void;
  /** Moves a row to another index. */
  move(from: number, to: number): void;
  /** Removes a row. */
  remove(index: number): void;
}

/** Returns a field array's rows and operations. Pass `form` for typed names, or to use it outside the form. */
export function useSchemaRows<Schema extends $ZodType = $ZodType, Name extends FieldName<Schema> = FieldName<Schema>>(
  name: Name,
  form?: { control: object; readonly schema: Schema },
): SchemaRowsApi<ValueAt<input<Schema>, `${Name}.0`>, Name> {
  const kit = useFieldKit("useSchemaRows()", form);
  const { store, language } = kit;
  const { field, shown } = useNamedField(kit, name, "useSchemaRows()");
  if (field && !rowNodeOf(field.node))
    throw new Error(`schemaform: useSchemaRows() names "${name}", which is not an array. Use useSchemaField() for it.`);
  const list = field ?? absentField(store);
  useFieldFollowed(list, kit);
  const { label, errors, locked } = new BaseBinding(list, kit);

  const onRow = (index: number, operation: (row: Field) => void): void => {
    const row = list.children[index];
    if (!row) throw new RangeError(`schemaform: "${name}" has no row ${index}.`);
    if (!locked) operation(row);
  };
  // A button's `onClick={add}` hands over its event, which is no row.
  const put = (index: number | undefined, value: unknown): void =>
    void (!locked && insert(store, list, hasKeys(value) && "nativeEvent" in value ? undefined : value, index));
  return {
    rows: (shown ? shownRows(list) : []).map((row) => ({
      key: store.host.idOf(row),
      name: row.name as never,
      index: row.position,
      label: rowNameOf(row, language),
    })),
    label,
    errors,
    canAdd: !locked && !isFull(list),
    add: (value) => put(undefined, value),
    insert: put,
    duplicate: (index) => onRow(index, (row) => duplicate(store, row)),
    move: (from, to) => onRow(from, (row) => move(store, row, to)),
    remove: (index) => onRow(index, (row) => remove(store, row)),
  };
}
