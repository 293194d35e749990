import type { Option, OptionList } from "../../schema/meta.js";
import type { FieldNode } from "../../schema/nodes.js";
import { booleanInput } from "./blank.js";
import { RESERVED } from "./names.js";

/** The node whose values are picked: a list's item, or the field itself. */
export const pickedNode = (node: FieldNode): FieldNode => (node.kind === "list" ? node.item : node);

export const optionSource = (node: FieldNode): FieldNode["meta"]["options"] =>
  node.meta.options ?? pickedNode(node).meta.options;

/** Bare values as options. One that the schema lists too keeps the schema's label. */
export function toOptions(node: FieldNode, list: OptionList): Option[] {
  const picked = pickedNode(node);
  const labels = new Map(picked.kind === "choice" ? picked.choices.map(({ value, label }) => [value, label]) : []);
  return list.map((entry) => {
    const option = typeof entry === "object" ? entry : { value: entry };
    return option.label === undefined && labels.has(option.value)
      ? { ...option, label: labels.get(option.value) }
      : option;
  });
}

const NONE: readonly Option[] = [];
const converted = new WeakMap<FieldNode, readonly Option[]>();

/** The options that are known without calling a function. */
export function fixedOptions(node: FieldNode): readonly Option[] {
  const source = optionSource(node);
  if (typeof source === "function") return NONE;
  if (source) {
    if (!converted.has(node)) converted.set(node, toOptions(node, source));
    return converted.get(node)!;
  }
  const picked = pickedNode(node);
  if (picked.kind === "choice") return picked.choices;
  return picked.kind === "boolean" ? [true, false].map((on) => ({ value: booleanInput(picked, on) })) : NONE;
}

/** The `value` attributes of a list's options. "" is taken by "no answer", and 1 must differ from "1". */
export function optionTexts(options: readonly Option[]): string[] {
  const strings = new Set(options.map(({ value }) => value).filter((value) => typeof value === "string"));
  return options.map(({ value }) => {
    const text = typeof value === "object" ? JSON.stringify(value) : String(value);
    return !text || (typeof value !== "string" && strings.has(text)) ? RESERVED + text : text;
  });
}

/** Whether a list's rows are picked from its options. */
export const picksSeveral = ({ widget = "" }: FieldNode): boolean => widget === "checkboxes" || widget === "combobox";
