"use client";

import type { ReactNode } from "react";
import type { Choice } from "../../headless/choices.js";
import { ticksOf } from "../../headless/toggles.js";
import { widget } from "../../headless/widget-table.js";
import type { Bound } from "../binding.js";
import { grouped, optionRow } from "../frames.js";
import { toggleHandlers } from "./checkbox.js";
import { optionDescription, optionLayout, underHeadings } from "./option-groups.js";
import { useChoices } from "./use-choices.js";

export function CheckboxesWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui } = kit;
  const { choices, note } = useChoices(binding);
  const { places, isOn, set } = ticksOf(binding, choices);
  const checkbox = (choice: Choice): ReactNode => {
    const { value, text, disabled } = choice;
    const own = `${id}-${places.get(value)}`;
    const props = {
      ...binding.control(),
      ...toggleHandlers(
        () => isOn(value),
        (on) => set(value, on),
      ),
      id: own,
      value: text,
      disabled: binding.disabled || disabled,
      "aria-required": undefined,
      "aria-readonly": binding.readOnly || undefined,
      "aria-describedby": optionDescription(binding, own, choice),
      onBlur: undefined,
    };
    return optionRow(binding, own, choice, <ui.Checkbox {...binding.withInputProps(props)} />);
  };
  return grouped(
    binding,
    <div className={optionLayout(field.node)}>
      {underHeadings(choices, checkbox)}
      {note}
    </div>,
    "label",
    {
      onBlur: (event) => binding.leaveGroup(event),
    },
  );
}

/** The `checkboxes` widget. */
export const checkboxesWidget = /* @__PURE__ */ widget(["checkboxes"], CheckboxesWidget);
