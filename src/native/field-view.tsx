import { memo, useContext, type ReactNode } from "react";
import { View } from "react-native";
import type { RenderRow } from "../headless/row-props.js";
import { WidgetTableContext } from "../headless/widget-table.js";
import { isUnseen } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import type { Field } from "../values/tree/field.js";
import { useNativeBinding, useNativeKit } from "./native-kit.js";
import { Section } from "./section.js";
import { useStyles } from "./theme.js";
import { AppWidget } from "./widgets/app-widget.js";

/** Shows one field, and follows that field alone. */
export const NativeFieldView = memo(function NativeFieldView({
  field,
  renderRow,
}: {
  field: Field;
  renderRow?: RenderRow;
}): ReactNode {
  const kit = useNativeKit();
  const table = useContext(WidgetTableContext)!;
  useFieldSignal(field);
  const binding = useNativeBinding(field, kit);
  const { node } = field;
  if (field.leftOut || isUnseen(node)) return null;
  if (!node.widget) return <Section binding={binding} renderRow={renderRow} />;
  const Widget = Object.hasOwn(kit.widgets, node.widget) ? AppWidget : table(node, kit.widgets);
  return <Widget binding={binding} />;
});

/** Fields, one under another. A phone has no room for `columns`. */
export function Stack({ fields, children }: { fields: readonly Field[]; children?: ReactNode }): ReactNode {
  return (
    <View style={useStyles().stack}>
      {fields.map((field) => (
        <NativeFieldView key={field.id} field={field} />
      ))}
      {children}
    </View>
  );
}
