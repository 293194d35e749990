"use client";

import { useState, type ComponentProps, type FocusEvent } from "react";
import { formatNumber } from "../../values/text/numbers.js";
import { numberStyleOf } from "../../values/text/text.js";
import { Binding } from "../binding.js";
import { useHydrated } from "../use-hydrated.js";
import { textAttributes } from "./text-attributes.js";
import { textProps, type TextProps } from "./text-props.js";

export type LineProps = TextProps & ComponentProps<"input">;

/** The props of a one-line box for text or a number. */
export function lineProps(binding: Binding, ...parts: (string | false | undefined)[]): LineProps {
  return { type: "text", ...textAttributes(binding.field), ...textProps(binding, ...parts) };
}

/** Gives a number its `format` while nobody is typing in it. */
export function useFormat(binding: Binding, props: LineProps): LineProps {
  const { field, kit } = binding;
  const { value, node } = field;
  const [typing, setTyping] = useState(false);
  // A form that is posted without JavaScript must hold text that a server can read.
  const hydrated = useHydrated();
  const { format } = numberStyleOf(node, kit.language);
  if (!format) return props;

  const isNumber = !field.unreadable && (typeof value === "number" || typeof value === "bigint");
  const formatted = isNumber && hydrated && (!typing || binding.locked);
  return {
    ...props,
    value: formatted ? formatNumber(value, kit.language.locale, format) : props.value,
    onFocus({ currentTarget: input }: FocusEvent<HTMLInputElement>) {
      // At once, so that the browser places the caret, and the next key lands, in the text that is to be edited.
      if (!binding.locked && input.value !== props.value) {
        input.value = props.value;
        // A pointer then places its own caret.
        input.select();
      }
      setTyping(true);
    },
    onBlur() {
      setTyping(false);
      binding.leave();
    },
  };
}
