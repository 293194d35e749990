import type { ReactNode } from "react";
import { isRow, labelOf } from "../validation/labels.js";
import type { Bound } from "./binding.js";
import { shownChildren } from "./field-list.js";
import { FieldView } from "./field-view.js";
import { hintOf, statusOf } from "./frames.js";
import { onShow } from "./kit.js";
import { section } from "./object-section.js";

/** A chooser, then the chosen branch. */
export function UnionSection({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui } = kit;
  const [chooser] = field.children;
  // The chosen branch may have nothing for this step.
  if (!onShow(kit.only, field)) return null;
  const parts = shownChildren(binding).map((child) => <FieldView key={child.id} field={child} />);
  // A legend that only repeated the chooser's label would be noise.
  if (!field.parent || !field.segment || isRow(field) || labelOf(chooser!, kit.language) !== label) {
    return section(binding, <ui.FieldGroup>{parts}</ui.FieldGroup>);
  }
  return (
    <ui.FieldSet id={id} tabIndex={-1} aria-describedby={binding.describedBy()}>
      {hintOf(binding)}
      {statusOf(binding)}
      <ui.FieldGroup>{parts}</ui.FieldGroup>
    </ui.FieldSet>
  );
}
