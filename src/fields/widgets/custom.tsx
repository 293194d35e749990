"use client";

import { useRef, type ChangeEvent, type ReactNode } from "react";
import { setFromWidget, widgetFieldOf } from "../../headless/custom-widgets.js";
import { useElementRef } from "../../headless/view-host.js";
import { anyText } from "../../values/text/text.js";
import { typedInput } from "../../values/tree/input.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { useChoices } from "./use-choices.js";

const isEvent = (value: unknown): value is ChangeEvent<HTMLInputElement> =>
  typeof value === "object" && value !== null && "nativeEvent" in value;

/** One of the app's widgets, with the field's label, hint and errors around it. */
export function CustomWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { node } = field;
  const choices = useChoices(binding);
  const Widget = kit.widgets[node.widget!]!;
  const ref = useElementRef(kit.store.host, field);

  const spread = useRef(false);
  const onChange = (value: unknown): void => {
    // Props that are spread onto a native input hand over its event.
    spread.current = isEvent(value);
    if (isEvent(value))
      return value.target.type === "checkbox" ? binding.set(value.target.checked) : binding.type(value.target.value);
    setFromWidget(binding, choices, value);
  };
  const props = binding.withInputProps({
    ...binding.control(),
    // Props that are spread onto a native input must keep what is typed on screen, such as the point of "1.".
    value:
      node.kind === "number" && field.text && field.text !== anyText(field.value) && spread.current
        ? field.text
        : typedInput(field),
    onChange,
    ref,
    readOnly: binding.readOnly,
    placeholder: binding.placeholder,
    "aria-labelledby": `${id}-label`,
    field: widgetFieldOf(binding, choices),
  });
  return stacked(
    binding,
    <>
      <Widget {...props} />
      {choices.note}
    </>,
    `${id}-label`,
  );
}
