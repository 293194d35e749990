"use client";

import { useState, type ComponentProps, type FocusEvent } from "react";
import { formattedNumber } from "../../headless/base-binding.js";
import { textAttributes } from "../../headless/text-attributes.js";
import { numberStyleOf } from "../../values/text/text.js";
import { Binding } from "../binding.js";
import { useHydrated } from "../use-hydrated.js";
import { textProps, type TextProps } from "./text-props.js";

export type LineProps = TextProps & ComponentProps<"input">;

/** The props of a one-line box for text or a number. */
export function lineProps(binding: Binding, ...parts: (string | false | undefined)[]): LineProps {
  return { type: "text", ...textAttributes(binding.field), ...textProps(binding, ...parts) };
}

/** Gives a number its `format` while nobody is typing in it. */
export function useFormat(binding: Binding, props: LineProps): LineProps {
  const [typing, setTyping] = useState(false);
  // A form that is posted without JavaScript must hold text that a server can read.
  const hydrated = useHydrated();
  if (!numberStyleOf(binding.field.node, binding.kit.language).format) return props;
  return {
    ...props,
    value: (hydrated && (!typing || binding.locked) && formattedNumber(binding)) || props.value,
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
