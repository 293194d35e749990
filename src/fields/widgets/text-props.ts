import type { ChangeEvent } from "react";
import { placeholderOf } from "../../headless/base-binding.js";
import { textOf } from "../../values/text/text.js";
import { Binding, type ControlProps } from "../binding.js";

export interface TextProps extends ControlProps {
  value: string;
  readOnly: boolean;
  placeholder: string | undefined;
  autoComplete?: string;
  "data-typed": "";
  onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void;
}

/** The props of any control that is typed in. */
export function textProps(binding: Binding, ...parts: (string | false | undefined)[]): TextProps {
  const { field } = binding;
  const { autoComplete } = field.node.meta;
  const value = textOf(field);
  return {
    ...binding.control(...parts),
    ...(autoComplete && { autoComplete }),
    value,
    readOnly: binding.readOnly,
    placeholder: placeholderOf(binding, value),
    "data-typed": "",
    onChange: (event) => binding.type(event.target.value),
  };
}

/** A box's text with `pasted` in place of what is selected. */
export const withPasted = ({ value, selectionStart, selectionEnd }: HTMLInputElement, pasted: string): string =>
  value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
