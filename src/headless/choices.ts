import type { Option } from "../schema/meta.js";
import { blankValue, booleanInput, booleanMeaning } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import type { BaseBinding } from "./base-binding.js";

/** An option as a control shows it. */
export interface Choice extends Option {
  label: string;
  /** Its `value` attribute. */
  text: string;
}

/** The values that a field has picked. "" counts only where it is on offer. */
export function pickedValues({ node, value, children }: Field, offered: readonly Option[]): unknown[] {
  if (node.kind === "list") return children.map((row) => row.value);
  const meaning = node.kind === "boolean" ? booleanMeaning(node, value) : undefined;
  if (node.kind === "boolean" && meaning !== undefined) return [booleanInput(node, meaning)];
  return value === undefined || value === null || (value === "" && !offered.some((option) => option.value === ""))
    ? []
    : [value];
}

/** What "no answer" is called: the default if that is what it gives. */
export function blankLabel(binding: BaseBinding, choices: readonly Choice[]): string {
  const { node } = binding.field;
  const { messages } = binding.kit.language;
  const value = blankValue(node, true) !== undefined ? undefined : node.defaultValue?.();
  const fallback = choices.find((choice) => choice.value === value);
  return fallback
    ? messages.defaultsTo(fallback.label)
    : (binding.placeholder ?? (binding.marker === "required" ? messages.choose : messages.noAnswer));
}
