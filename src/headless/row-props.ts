import type { ReactNode } from "react";
import { positionOf, rowNameOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import type { BaseBinding } from "./base-binding.js";
import type { BaseKit } from "./base-kit.js";
import { isFull, move, remove } from "./row-operations.js";

/** What the render function of an array's `<SchemaField>` receives for each row. */
export interface RowProps {
  /** The row's dotted name, such as `items.2`. Add a key to name one of its fields. */
  name: string;
  /** The row's index, from 0. */
  index: number;
  /** The row's name, such as "Item 3". */
  label: string;
  /** The row's Move and Remove buttons. */
  actions: ReactNode;
  /** Removes the row, announces that, and moves focus. */
  remove(): void;
  /** Moves the row up, and announces that. */
  moveUp(): void;
  /** Moves the row down, and announces that. */
  moveDown(): void;
}

export type RenderRow = (row: RowProps) => ReactNode;

export const rowPropsOf = (row: Field, { store, language }: BaseKit, actions: ReactNode): RowProps => ({
  name: row.name,
  index: positionOf(row) - 1,
  label: rowNameOf(row, language),
  actions,
  remove: () => remove(store, row),
  moveUp: () => move(store, row, row.position - 1),
  moveDown: () => move(store, row, row.position + 1),
});

/** What a list lets be done to its rows. It is a string, so that a row renders again only when it changes. */
export type RowAccess = "none" | `${"open" | "full" | "disabled"} ${string}`;

export function accessOf({ field, readOnly, disabled }: BaseBinding): RowAccess {
  const { sortable, duplicate: copies } = field.node.meta;
  return readOnly
    ? "none"
    : `${disabled ? "disabled" : copies && isFull(field) ? "full" : "open"} ${sortable} ${copies} ${field.node.meta.collapsible}`;
}
