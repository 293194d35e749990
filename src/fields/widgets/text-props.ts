import type { ChangeEvent } from "react";
import { textOf, valueText } from "../../values/text/text.js";
import { blankValue } from "../../values/tree/blank.js";
import { Binding, type ControlProps } from "../binding.js";

export interface TextProps extends ControlProps {
  value: string;
  readOnly: boolean;
  placeholder: string | undefined;
  autoComplete?: string;
  "data-typed": "";
  onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void;
}

/** What a blank control would submit, if that is the schema's default. */
export function defaultText({ field }: Binding): string | undefined {
  const { node, given, tree } = field;
  return node.defaultValue && blankValue(node, given) === undefined
    ? valueText(node, node.defaultValue(), tree.region)
    : undefined;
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
    placeholder: (value ? undefined : defaultText(binding)) || binding.placeholder,
    "data-typed": "",
    onChange: (event) => binding.type(event.target.value),
  };
}

/** A box's text with `pasted` in place of what is selected. */
export const withPasted = ({ value, selectionStart, selectionEnd }: HTMLInputElement, pasted: string): string =>
  value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
