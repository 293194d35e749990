import type { ReactNode } from "react";
import { View } from "react-native";
import type { $ZodType } from "zod/v4/core";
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
import { NativeFieldView } from "./field-view.js";
import { NativeRow } from "./rows.js";

/** Renders one field, section or array of the form around it. */
export function SchemaField<Schema extends $ZodType = $ZodType>(props: SchemaFieldProps<Schema>): ReactNode {
  const { children } = props;
  const { field, shown, elsewhere } = usePlacedField(props);
  if (field && shown) return <NativeFieldView key={field.id} field={field} renderRow={children} />;
  return elsewhere && children && <UnseenRows list={field!} renderRow={children} />;
}

/** Mounts the rows of a list on another step out of sight, so that the metadata in their layout holds on every step. */
function UnseenRows({ list, renderRow }: { list: Field; renderRow: RenderRow }): ReactNode {
  useFieldSignal(list);
  return (
    <View aria-hidden style={{ display: "none" }}>
      {rowNodeOf(list.node) &&
        list.children.map((row) => <NativeRow key={row.id} row={row} renderRow={renderRow} access="none" first last />)}
    </View>
  );
}

/** Renders all or some of the form's fields, as the automatic layout does. */
export function SchemaFields<Schema extends $ZodType = $ZodType>(props: SchemaFieldsProps<Schema>): ReactNode {
  return useSomeFields(props, NativeFieldView);
}
