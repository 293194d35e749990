"use client";

import type { ReactNode } from "react";
import type { Choice } from "../../headless/choices.js";
import { widget } from "../../headless/widget-table.js";
import { toggleInput } from "../../ui/control-styles.js";
import type { Bound } from "../binding.js";
import { grouped } from "../frames.js";
import { aroundRadioGroup } from "./option-groups.js";
import { useChoices } from "./use-choices.js";

const TRACK =
  "sf:box-border sf:flex sf:w-fit sf:max-w-full sf:flex-wrap sf:gap-0.5 sf:rounded-md sf:border sf:border-solid sf:border-transparent sf:bg-muted sf:p-0.5 " +
  "sf:aria-invalid:border-destructive";
const SEGMENT =
  "sf:relative sf:box-border sf:flex sf:min-h-7.5 sf:flex-auto sf:items-center sf:justify-center sf:gap-1.5 sf:rounded-sm sf:border sf:border-solid " +
  "sf:border-transparent sf:px-3 sf:text-sm sf:font-medium sf:wrap-anywhere sf:text-muted-foreground sf:has-disabled:opacity-50 " +
  "sf:has-checked:border-input sf:has-checked:bg-background sf:has-checked:text-foreground sf:has-checked:shadow-xs sf:forced-colors:has-checked:underline " +
  "sf:has-focus-visible:ring-3 sf:has-focus-visible:ring-ring/50 sf:has-focus-visible:outline-1 sf:has-focus-visible:outline-ring";

/** A few choices side by side. They are radio buttons, to the keyboard and to a form without JavaScript. */
function ToggleWidget({ binding }: Bound): ReactNode {
  const { kit, id, marker } = binding;
  const { choices, picked, note } = useChoices(binding);
  const { name, disabled, ...control } = binding.control();
  const blank: Choice[] = marker === "optional" ? [{ value: "", text: "", label: kit.language.messages.noAnswer }] : [];

  const segment = (choice: Choice): ReactNode => (
    <label key={choice.text} data-slot="toggle" className={SEGMENT}>
      <input
        {...binding.withInputProps({
          type: "radio",
          name,
          value: choice.text,
          checked: choice.text === (picked[0]?.text ?? ""),
          disabled: disabled || choice.disabled,
          "aria-describedby": binding.errors.length ? `${id}-error` : undefined,
          className: toggleInput,
          onChange: () => binding.set(choice.text ? choice.value : undefined),
        })}
      />
      {choice.icon && (
        <span aria-hidden className="sf:flex">
          {choice.icon}
        </span>
      )}
      <span>{choice.label}</span>
    </label>
  );

  return grouped(
    binding,
    <>
      <div
        role="radiogroup"
        {...{ ...control, id: undefined, onBlur: undefined }}
        aria-labelledby={`${id}-label`}
        aria-readonly={binding.readOnly || undefined}
        className={TRACK}
      >
        {[...choices, ...blank].map(segment)}
      </div>
      {note}
    </>,
    "label",
    aroundRadioGroup(binding),
  );
}

/** The `toggle` widget. */
export const toggleWidget = /* @__PURE__ */ widget(["toggle"], ToggleWidget);
