"use client";

import { memo, type CSSProperties, type ReactNode } from "react";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import type { Field } from "../values/tree/field.js";
import { FieldView } from "./field-view.js";
import { useKit, type Kit } from "./kit.js";
import { BATCH, MANY_FIELDS, skipsOffScreen } from "./off-screen.js";

/** A container's children, or those of them that this part of the form is for. */
export const shownChildren = ({ field, kit: { only } }: { field: Field; kit: Pick<Kit, "only"> }): readonly Field[] =>
  only.reduce(
    (children, { partition, group }) =>
      partition.divides(field.node) ? partition.childrenIn(field, group, children) : children,
    field.children,
  );

/** How many columns a section asks for. A branch is laid out as its union says. */
export const columnsOf = ({ node, segment, parent }: Field): number | undefined =>
  node.meta.columns ?? (segment ? undefined : parent?.node.meta.columns);

interface FieldListProps {
  fields: readonly Field[];
  columns: number | undefined;
  /** The section's node. A new one may give the same fields other spans. */
  node: FieldNode;
}

/** Lays fields out in a stack, or in columns where there is room. A row that is only renumbered passes over this. */
export const FieldList = memo(function FieldList({ fields, columns = 1 }: FieldListProps): ReactNode {
  const { ui } = useKit();
  if (columns < 2) {
    const views = fields.map((child) => <FieldView key={child.id} field={child} />);
    const batches = Array.from({ length: Math.ceil(Math.max(views.length - MANY_FIELDS, 0) / BATCH) }, (_, index) => (
      <ui.FieldGroup key={`batch ${index}`} className="sf:empty:hidden!" {...skipsOffScreen(BATCH * 84)}>
        {views.slice(MANY_FIELDS + index * BATCH, MANY_FIELDS + (index + 1) * BATCH)}
      </ui.FieldGroup>
    ));
    return <ui.FieldGroup>{[...views.slice(0, MANY_FIELDS), ...batches]}</ui.FieldGroup>;
  }

  const spanOf = ({ node }: Field): number => {
    const { span = isContainer(node) || node.widget === "textarea" || node.widget === "json" ? "full" : 1 } = node.meta;
    return span === "full" ? columns : Math.min(span, columns);
  };
  return (
    <div className="sf:@container">
      <div
        data-slot="field-columns"
        className="sf:grid sf:grid-cols-1 sf:gap-x-4 sf:gap-y-5 sf:@sm:grid-cols-[repeat(var(--sf-columns),minmax(0,1fr))]"
        style={{ "--sf-columns": columns } as CSSProperties}
      >
        {fields.map((child) => (
          <div
            key={child.id}
            className="sf:empty:hidden sf:@sm:col-span-(--sf-span)"
            style={{ "--sf-span": spanOf(child) } as CSSProperties}
          >
            <FieldView field={child} />
          </div>
        ))}
      </div>
    </div>
  );
});
