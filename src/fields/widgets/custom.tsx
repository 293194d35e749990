"use client";

import { useCallback, useRef, type ChangeEvent, type ReactNode } from "react";
import { isContainer } from "../../schema/nodes.js";
import { anyText, textOf } from "../../values/text/text.js";
import { typedInput } from "../../values/tree/input.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import type { WidgetProps } from "../widget-props.js";
import { textAttributes } from "./text-attributes.js";
import { useChoices } from "./use-choices.js";

const isEvent = (value: unknown): value is ChangeEvent<HTMLInputElement> =>
  typeof value === "object" && value !== null && "nativeEvent" in value;

/** One of the app's widgets, with the field's label, hint and errors around it. */
export function CustomWidget({ binding }: Bound): ReactNode {
  const { field, kit, id, label, errors } = binding;
  const { node } = field;
  const { elements } = kit.store.host;
  const { offered, choices, note, searches } = useChoices(binding);
  const Widget = kit.widgets[node.widget!]!;
  const ref = useCallback<WidgetProps["ref"]>(
    (element) => void (element ? elements.set(field, element) : elements.delete(field)),
    [elements, field],
  );

  const spread = useRef(false);
  const onChange = (value: unknown): void => {
    // Props that are spread onto a native input hand over its event.
    spread.current = isEvent(value);
    if (isEvent(value))
      return value.target.type === "checkbox" ? binding.set(value.target.checked) : binding.type(value.target.value);
    // An emptied text box is a blank, unless "" is one of the options.
    const emptied =
      value === "" && !isContainer(node) && node.kind !== "custom" && !offered.some((option) => option.value === "");
    binding.set(emptied ? undefined : value);
  };
  const { autoComplete, inputMode } = textAttributes(field) ?? {};
  const { prefix, suffix } = node.meta;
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
    field: {
      node,
      label,
      errors,
      options: offered.length ? choices : [],
      text: isContainer(node) ? undefined : textOf(field),
      setText: (text: string) => binding.type(text),
      search: (query: string) => binding.loaded?.load({ query }),
      searches,
      messages: kit.language.messages,
      autoComplete: node.meta.autoComplete ?? autoComplete,
      inputMode,
      prefix: prefix && kit.language.translate(prefix),
      suffix: suffix && kit.language.translate(suffix),
    },
  });
  return stacked(
    binding,
    <>
      <Widget {...props} />
      {note}
    </>,
    `${id}-label`,
  );
}
