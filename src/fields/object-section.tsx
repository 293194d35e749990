import type { ReactNode } from "react";
import { shownChildren } from "../headless/base-kit.js";
import { soleFieldOf } from "../schema/nodes.js";
import { isRow } from "../validation/labels.js";
import type { Binding, Bound } from "./binding.js";
import { FieldList } from "./field-list.js";
import { grouped, hintOf, statusOf } from "./frames.js";
import { whenPresent } from "./optional-section.js";
import { columnsOf } from "./placement.js";

/** A container's frame. The root and a union's branch have no name of their own, so they have no fieldset. */
export function section(binding: Binding, content: ReactNode): ReactNode {
  const { field } = binding;
  if (!field.parent || !field.segment) {
    return (
      <>
        {field.parent && hintOf(binding)}
        {content}
      </>
    );
  }
  if (isRow(field) && soleFieldOf(field.node)) {
    return (
      <div
        role="group"
        id={binding.id}
        tabIndex={-1}
        aria-label={binding.label}
        aria-describedby={binding.describedBy()}
        className="sf:grid sf:min-w-0 sf:gap-2 sf:outline-offset-4 sf:outline-ring"
      >
        {content}
        {hintOf(binding)}
        {statusOf(binding)}
      </div>
    );
  }
  if (isRow(field)) return grouped(binding, content, "label", { className: "sf:[&>legend]:font-semibold!" });
  // A rule down the side shows where a section inside another ends.
  const inner = field.lineage
    .slice(1, -1)
    .some((above) => above.segment && !isRow(above) && above.node.kind !== "list");
  const body = inner ? (
    <div className="sf:flex sf:flex-col sf:gap-3 sf:border-0 sf:border-s-2 sf:border-solid sf:border-border sf:ps-3">
      {content}
    </div>
  ) : (
    content
  );
  if (field.node.path.length > 1) return grouped(binding, body, "label");
  return grouped(binding, body, "legend", { className: "sf:not-first:mt-2! sf:not-last:mb-2!" });
}

export function ObjectSection({ binding }: Bound): ReactNode {
  const { field } = binding;
  const Groups = field.node.meta.groups && binding.kit.views.Groups;
  const fields = (): ReactNode =>
    Groups ? (
      <Groups field={field} />
    ) : (
      <FieldList fields={shownChildren(binding)} columns={columnsOf(field)} node={field.node} />
    );
  return section(binding, whenPresent(binding, fields));
}
