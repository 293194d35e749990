import type { CSSProperties, ReactNode } from "react";
import { isContainer } from "../schema/nodes.js";
import type { Field } from "../values/field.js";
import type { Binding } from "./binding.js";
import { FieldView } from "./field-view.js";
import { BATCH, MANY_FIELDS, skipsOffScreen, UNCLIPPED } from "./off-screen.js";

/** A container's children, or those of them that this part of the form is for. */
export const shownChildren = ({ field, kit: { only } }: Binding): readonly Field[] =>
  only.reduce(
    (children, { partition, group }) =>
      partition.divides(field.node) ? partition.childrenIn(field, group, children) : children,
    field.children,
  );

/** Lays fields out in a stack, or in the section's columns where it is wide enough. */
export function fieldList({ field, kit: { ui } }: Binding, fields: readonly Field[], fallbackColumns = 1): ReactNode {
  // A branch is laid out as its union says.
  const columns =
    field.node.meta.columns ?? (field.segment ? undefined : field.parent?.node.meta.columns) ?? fallbackColumns;
  if (columns < 2) {
    const views = fields.map((child) => <FieldView key={child.id} field={child} />);
    const batches = Array.from({ length: Math.ceil(Math.max(views.length - MANY_FIELDS, 0) / BATCH) }, (_, index) => (
      <ui.FieldGroup
        key={`batch ${index}`}
        className={`sf:empty:hidden ${UNCLIPPED}`}
        style={skipsOffScreen(BATCH * 84)}
      >
        {views.slice(MANY_FIELDS + index * BATCH, MANY_FIELDS + (index + 1) * BATCH)}
      </ui.FieldGroup>
    ));
    return <ui.FieldGroup>{[...views.slice(0, MANY_FIELDS), ...batches]}</ui.FieldGroup>;
  }

  const spanOf = ({ node }: Field): number => {
    const { span = isContainer(node) || node.widget === "textarea" ? "full" : 1 } = node.meta;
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
}
