"use client";

import type { ReactNode } from "react";
import { RadioGroup, RadioGroupItem } from "../../ui/radio-group.js";
import type { Bound } from "../binding.js";
import { grouped, optionRow } from "../frames.js";
import type { Choice } from "./choices.js";
import { underHeadings } from "./option-groups.js";
import { widget } from "./table.js";
import { useChoices } from "./use-choices.js";

function RadioWidget({ binding }: Bound): ReactNode {
  const { kit, id, marker } = binding;
  const { ui, language } = kit;
  const { choices, picked, note } = useChoices(binding);
  const [chosen] = picked;

  const radio = ({ text, label, disabled: unavailable }: Pick<Choice, "text" | "label" | "disabled">): ReactNode => {
    const own = `${id}-${choices.findIndex((choice) => choice.text === text)}`;
    return optionRow(
      binding,
      own,
      label,
      <ui.RadioGroupItem
        {...binding.withInputProps({
          id: own,
          value: text,
          disabled: unavailable,
          "aria-describedby": binding.errors.length ? `${id}-error` : undefined,
        })}
      />,
    );
  };
  return grouped(
    binding,
    <>
      <ui.RadioGroup
        {...binding.control()}
        id={undefined}
        onBlur={undefined}
        aria-labelledby={`${id}-label`}
        aria-readonly={binding.readOnly || undefined}
        value={chosen?.text ?? ""}
        onValueChange={(text) => binding.set(choices.find((choice) => choice.text === text)?.value)}
      >
        {underHeadings(choices, radio)}
        {/* A radio button cannot be unticked, so an optional question needs one for no answer. */}
        {marker === "optional" && radio({ text: "", label: language.messages.noAnswer })}
      </ui.RadioGroup>
      {note}
    </>,
    "label",
    // The radio group has the name and the description, and a screen reader would say them twice.
    { role: "none", tabIndex: undefined, "aria-describedby": undefined, onBlur: (event) => binding.leaveGroup(event) },
  );
}

/** The `radio` widget. */
export const radioWidget = /* @__PURE__ */ widget(["radio"], RadioWidget, { RadioGroup, RadioGroupItem });
