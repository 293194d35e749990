"use client";

import type { ReactNode } from "react";
import type { Bound } from "../binding.js";
import { grouped, optionRow } from "../frames.js";
import { toggleHandlers } from "./checkbox.js";
import type { Choice } from "./choices.js";
import { optionDescription, optionLayout, underHeadings } from "./option-groups.js";
import { widget } from "./table.js";
import { useChoices } from "./use-choices.js";

export function CheckboxesWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui } = kit;
  const { choices, note } = useChoices(binding);
  const places = new Map<unknown, number>(choices.map(({ value }, index) => [value, index]));
  const values = (): unknown[] => field.children.map((row) => row.value);

  // A new tick goes before the first one that is listed after it, so the result does not depend on the order of clicks.
  const set = (value: unknown, on: boolean): void => {
    const others = values().filter((other) => other !== value);
    const next = others.findIndex((other) => places.get(other)! > places.get(value)!);
    binding.set(on ? others.toSpliced(next < 0 ? others.length : next, 0, value) : others);
  };
  const checkbox = (choice: Choice): ReactNode => {
    const { value, text, disabled } = choice;
    const own = `${id}-${places.get(value)}`;
    const props = {
      ...binding.control(),
      ...toggleHandlers(
        () => values().includes(value),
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
