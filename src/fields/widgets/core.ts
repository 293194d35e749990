import { widget, type BuiltInWidget } from "../../headless/widget-table.js";
import { CheckboxWidget } from "./checkbox.js";
import { PasswordWidget } from "./password.js";
import { SelectWidget } from "./select.js";
import { TextWidget } from "./text.js";
import { TextareaWidget } from "./textarea.js";

/** The widgets that every form has. */
export const CORE_WIDGETS: readonly BuiltInWidget[] = [
  widget(["text", "number"], TextWidget),
  widget(["textarea", "json"], TextareaWidget),
  widget(["password"], PasswordWidget),
  widget(["checkbox"], CheckboxWidget),
  widget(["select"], SelectWidget),
];
