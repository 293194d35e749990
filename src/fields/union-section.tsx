import type { ReactNode } from "react";
import { onShow, shownChildren } from "../headless/base-kit.js";
import { repeatsChooser } from "../headless/sections.js";
import type { Bound } from "./binding.js";
import { FieldView } from "./field-view.js";
import { hintOf, statusOf } from "./frames.js";
import { section } from "./object-section.js";

/** A chooser, then the chosen branch. */
export function UnionSection({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui } = kit;
  // The chosen branch may have nothing for this step.
  if (!onShow(kit.only, field)) return null;
  const parts = shownChildren(binding).map((child) => <FieldView key={child.id} field={child} />);
  if (!repeatsChooser(binding)) return section(binding, <ui.FieldGroup>{parts}</ui.FieldGroup>);
  return (
    <ui.FieldSet id={id} tabIndex={-1} aria-describedby={binding.describedBy()}>
      {hintOf(binding)}
      {statusOf(binding)}
      <ui.FieldGroup>{parts}</ui.FieldGroup>
    </ui.FieldSet>
  );
}
