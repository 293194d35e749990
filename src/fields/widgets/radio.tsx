"use client";

import type { ReactNode } from "react";
import type { Choice } from "../../headless/choices.js";
import { widget } from "../../headless/widget-table.js";
import { RadioGroup, RadioGroupItem } from "../../ui/radio-group.js";
import type { Bound } from "../binding.js";
import { grouped, optionRow } from "../frames.js";
import { aroundRadioGroup, optionDescription, optionLayout, underHeadings } from "./option-groups.js";
import { useChoices } from "./use-choices.js";

function RadioWidget({ binding }: Bound): ReactNode {
  const { kit, id, marker } = binding;
  const { ui, language } = kit;
  const { choices, picked, note } = useChoices(binding);
  const [chosen] = picked;

  const radio = (choice: Choice): ReactNode => {
    const own = `${id}-${choices.indexOf(choice)}`;
    const props = {
      id: own,
      value: choice.text,
      disabled: choice.disabled,
      "aria-describedby": optionDescription(binding, own, choice),
    };
    return optionRow(binding, own, choice, <ui.RadioGroupItem {...binding.withInputProps(props)} />);
  };

  return grouped(
    binding,
    <>
      <ui.RadioGroup
        {...binding.control()}
        id={undefined}
        onBlur={undefined}
        className={optionLayout(binding.field.node)}
        aria-labelledby={`${id}-label`}
        aria-readonly={binding.readOnly || undefined}
        value={chosen?.text ?? ""}
        onValueChange={(text) => binding.set(choices.find((choice) => choice.text === text)?.value)}
      >
        {underHeadings(choices, radio)}
        {/* A radio button cannot be unticked, so an optional question needs one for no answer. */}
        {marker === "optional" && radio({ value: "", text: "", label: language.messages.noAnswer })}
      </ui.RadioGroup>
      {note}
    </>,
    "label",
    aroundRadioGroup(binding),
  );
}

/** The `radio` widget. */
export const radioWidget = /* @__PURE__ */ widget(["radio"], RadioWidget, { RadioGroup, RadioGroupItem });
