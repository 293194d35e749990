import { CheckboxWidget } from "./checkbox.js";
import { PasswordWidget } from "./password.js";
import { SelectWidget } from "./select.js";
import { widget, type BuiltInWidget } from "./table.js";
import { TextareaWidget } from "./textarea.js";
import { TextWidget } from "./text.js";

/** The widgets that every form has. */
export const CORE_WIDGETS: readonly BuiltInWidget[] = [
  widget(["text", "number"], TextWidget),
  widget(["textarea", "json"], TextareaWidget),
  widget(["password"], PasswordWidget),
  widget(["checkbox"], CheckboxWidget),
  widget(["select"], SelectWidget),
];
