"use client";

import { useMemo, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { $ZodType } from "zod/v4/core";
import { FieldView } from "../fields/field-view.js";
import { Row } from "../fields/row.js";
import { useHydrated } from "../fields/use-hydrated.js";
import {
  usePlacedField,
  useSomeFields,
  type SchemaFieldProps,
  type SchemaFieldsProps,
} from "../headless/placed-fields.js";
import type { RenderRow } from "../headless/row-props.js";
import { rowNodeOf } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import type { Field } from "../values/tree/field.js";

/** Renders one field, section or array of the form around it. */
export function SchemaField<Schema extends $ZodType = $ZodType>(props: SchemaFieldProps<Schema>): ReactNode {
  const { children } = props;
  const { field, shown, elsewhere } = usePlacedField(props);
  if (field && shown) return <FieldView key={field.id} field={field} renderRow={children} />;
  return elsewhere && children && <UnseenRows list={field!} renderRow={children} />;
}

/** Mounts the rows of a list on another step outside the page, so that the metadata in their layout holds on every step. */
function UnseenRows({ list, renderRow }: { list: Field; renderRow: RenderRow }): ReactNode {
  useFieldSignal(list);
  const nowhere = useMemo(() => typeof document !== "undefined" && document.createElement("div"), []);
  if (!useHydrated() || !nowhere || !rowNodeOf(list.node)) return null;
  const rows = list.children.map((row) => (
    <Row key={row.id} row={row} renderRow={renderRow} access="none" first last far={false} />
  ));
  return createPortal(rows, nowhere);
}

/** Renders all or some of the form's fields, as the automatic layout does. */
export function SchemaFields<Schema extends $ZodType = $ZodType>(props: SchemaFieldsProps<Schema>): ReactNode {
  return useSomeFields(props, FieldView);
}
