import { isContainer } from "../schema/nodes.js";
import { textOf } from "../values/text/text.js";
import { affixesOf, type BaseBinding } from "./base-binding.js";
import { textAttributes } from "./text-attributes.js";
import type { Options } from "./use-options.js";
import type { WidgetProps } from "./widget-props.js";

/** What an app's widget is told of its field. */
export function widgetFieldOf(binding: BaseBinding, { offered, choices, searches }: Options): WidgetProps["field"] {
  const { field, kit, label, errors } = binding;
  const { node } = field;
  const { autoComplete, inputMode } = textAttributes(field) ?? {};
  return {
    node,
    label,
    errors,
    options: offered.length ? choices : [],
    text: isContainer(node) ? undefined : textOf(field),
    setText: (text) => binding.type(text),
    search: (query) => binding.loaded?.load({ query }),
    searches,
    messages: kit.language.messages,
    autoComplete: node.meta.autoComplete ?? autoComplete,
    inputMode,
    ...affixesOf(binding),
  };
}

/** Takes a value from an app's widget. An emptied text box is a blank, unless "" is one of the options. */
export function setFromWidget(binding: BaseBinding, { offered }: Options, value: unknown): void {
  const { node } = binding.field;
  const emptied =
    value === "" && !isContainer(node) && node.kind !== "custom" && !offered.some((option) => option.value === "");
  binding.set(emptied ? undefined : value);
}
