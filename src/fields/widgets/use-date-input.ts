"use client";

import { useLayoutEffect, type ComponentProps, type SyntheticEvent } from "react";
import { defaultText } from "../../headless/base-binding.js";
import { dateText, partOf } from "../../values/text/dates.js";
import { Binding } from "../binding.js";
import { textProps } from "./text-props.js";

const TYPES = { date: "date", time: "time", datetime: "datetime-local" } as const;
const SHAPES = { date: /^\d{4,}-\d\d-\d\d$/, time: /^\d\d:\d\d/, datetime: /^\d{4,}-\d\d-\d\dT\d\d:\d\d[\d:.]*$/ };

/** The props of a native input for a day, a time or both. */
export function useDateInput(binding: Binding): ComponentProps<"input"> {
  const { field, kit, id } = binding;
  const { node, unreadable } = field;
  const initial = field.base.value;
  const { store } = kit;
  const part =
    node.kind === "date" ? partOf(node) : node.widget === "time" || node.widget === "datetime" ? node.widget : "date";
  // A native input shows nothing for a saved value that it cannot read, so that one gets a text box.
  const showable =
    node.kind === "date"
      ? dateText(node, initial, field.tree.region.timeZone) !== undefined
      : SHAPES[part].test(String(initial));
  const native = showable || !initial;
  const props = textProps(binding, !field.value && defaultText(binding) && "default");

  // A half-typed native date reports "" as its value, and fires no event; only badInput tells it from a blank.
  const read = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    const incomplete = !input.value && input.validity.badInput;
    if (incomplete && field.unreadable !== "incomplete")
      binding.edit((edit) => edit.markUnreadable(field, "incomplete"));
    else if (!incomplete && (input.value !== props.value || field.unreadable === "incomplete"))
      binding.type(input.value);
  };
  // React sees no change between "" and "", so a reset would leave half a date in place.
  useLayoutEffect(() => {
    const input = store.host.byId(id) as HTMLInputElement | null;
    if (input?.validity?.badInput && !unreadable && input !== input.ownerDocument.activeElement) input.value = "";
  });

  const own = {
    type: native ? TYPES[part] : "text",
    // Without a maximum, Chromium lets a year run to six digits.
    max: { date: "9999-12-31", datetime: "9999-12-31T23:59", time: undefined }[part],
    step:
      part === "time" && ((node.kind === "date" && (node.precision ?? -1) >= 0) || props.value.length > 5)
        ? 1
        : undefined,
    className: `sf:date-box ${props.value || unreadable ? "" : "sf:not-focus-within:text-muted-foreground!"}`,
    "data-typed": undefined,
    onChange: read,
    onKeyUp: read,
    onKeyDown: read,
    onBlur(event: SyntheticEvent<HTMLInputElement>) {
      read(event);
      binding.leave();
    },
  };
  return { ...props, ...own };
}
