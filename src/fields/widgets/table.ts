import type { ComponentType } from "react";
import type { BuiltInWidgetName } from "../../schema/meta.js";
import { pathText, type FieldNode } from "../../schema/nodes.js";
import type { Bound } from "../binding.js";
import type { Widgets } from "../widget-props.js";
import { CheckboxWidget } from "./checkbox.js";
import { CheckboxesWidget } from "./checkboxes.js";
import { ColorWidget } from "./color.js";
import { ComboboxWidget } from "./combobox.js";
import { DateWidget } from "./date.js";
import { FileWidget } from "./file.js";
import { PasswordWidget } from "./password.js";
import { RadioWidget } from "./radio.js";
import { SelectWidget } from "./select.js";
import { SliderWidget } from "./slider.js";
import { TagsWidget } from "./tags.js";
import { TextWidget } from "./text.js";
import { TextareaWidget } from "./textarea.js";

type Kind = FieldNode["kind"];

const TYPED: Kind[] = ["string", "number", "mixed", "date", "choice", "custom"];
const PICKED: Kind[] = [...TYPED, "boolean"];

/** Each widget, and the kinds of field that it can edit. */
const WIDGETS: Record<BuiltInWidgetName, [ComponentType<Bound>, Kind[]]> = {
  text: [TextWidget, TYPED],
  number: [TextWidget, TYPED],
  textarea: [TextareaWidget, TYPED],
  password: [PasswordWidget, TYPED],
  color: [ColorWidget, TYPED],
  date: [DateWidget, ["date", "string", "custom"]],
  time: [DateWidget, ["date", "string", "custom"]],
  datetime: [DateWidget, ["date", "string", "custom"]],
  slider: [SliderWidget, ["number"]],
  checkbox: [CheckboxWidget, ["boolean", "choice", "custom"]],
  switch: [CheckboxWidget, ["boolean", "choice", "custom"]],
  select: [SelectWidget, PICKED],
  radio: [RadioWidget, PICKED],
  checkboxes: [CheckboxesWidget, ["list"]],
  combobox: [ComboboxWidget, [...PICKED, "list"]],
  tags: [TagsWidget, ["list"]],
  file: [FileWidget, ["file", "list", "custom"]],
};

/** The component for a node's widget. It throws if there is none, or if that one cannot edit the node. */
export function builtInWidget(node: FieldNode, custom: Widgets): ComponentType<Bound> {
  const name = node.widget ?? "";
  if (!Object.hasOwn(WIDGETS, name)) {
    throw new Error(
      `schemaform: ${pathText(node.path)} asks for the widget "${name}", which does not exist. ` +
        `Add it to \`widgets\`, or use one of: ${Object.keys({ ...WIDGETS, ...custom }).join(", ")}.`,
    );
  }
  const [Widget, kinds] = WIDGETS[name as keyof typeof WIDGETS];
  if (kinds.includes(node.kind) || (name === "file" && node.meta.upload)) return Widget;
  const fitting = Object.entries(WIDGETS).flatMap(([other, entry]) => (entry[1].includes(node.kind) ? other : []));
  throw new Error(
    `schemaform: the widget "${name}" cannot edit the ${node.kind} at ${pathText(node.path)}. ` +
      `Use ${fitting.length ? `one of: ${fitting.join(", ")}; or ` : ""}one of your own, given in \`widgets\`.`,
  );
}
