import type { ReactNode } from "react";
import { presenceOf } from "../headless/sections.js";
import { canBeAbsent } from "../schema/nodes.js";
import { Icon } from "../ui/icon.js";
import type { Binding } from "./binding.js";

/** A section's content, behind Add and Remove if the section can be left out. */
export function whenPresent(binding: Binding, content: () => ReactNode): ReactNode {
  const { field, kit, label } = binding;
  if (!canBeAbsent(field.node)) return content();
  const { ui, language } = kit;
  const { messages } = language;
  const { shown, toggle } = presenceOf(binding);
  // Add and Remove are one element, so that focus stays on it when the fields go.
  return (
    <>
      {shown && content()}
      {!binding.readOnly && (
        <div>
          <ui.Button type="button" variant="outline" size="sm" disabled={binding.disabled} onClick={toggle}>
            <Icon name={shown ? "trash" : "plus"} />
            <span>{shown ? messages.remove(label) : messages.add(label)}</span>
          </ui.Button>
        </div>
      )}
    </>
  );
}
