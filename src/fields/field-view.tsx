"use client";

import { memo, useContext, type ReactNode } from "react";
import type { RenderRow } from "../headless/row-props.js";
import { WidgetTableContext } from "../headless/widget-table.js";
import { isUnseen } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import type { Field } from "../values/tree/field.js";
import { Binding } from "./binding.js";
import { useKit } from "./kit.js";
import { ObjectSection } from "./object-section.js";
import { RowsSection } from "./rows-section.js";
import { UnionSection } from "./union-section.js";
import { CustomWidget } from "./widgets/custom.js";

interface FieldViewProps {
  field: Field;
  renderRow?: RenderRow;
}

/** Shows one field, and follows that field alone. */
export const FieldView = memo(function FieldView({ field, renderRow }: FieldViewProps): ReactNode {
  const kit = useKit();
  const table = useContext(WidgetTableContext)!;
  useFieldSignal(field);
  const { node } = field;
  if (field.leftOut || isUnseen(node)) return null;

  const binding = new Binding(field, kit);
  if (node.widget) {
    const Widget = Object.hasOwn(kit.widgets, node.widget) ? CustomWidget : table(node, kit.widgets);
    return <Widget binding={binding} />;
  }
  if (node.kind === "union") return <UnionSection binding={binding} />;
  if (node.kind === "object") return <ObjectSection binding={binding} />;
  return <RowsSection binding={binding} renderRow={renderRow} />;
});
