import { widget, type BuiltInWidget } from "../../headless/widget-table.js";
import { ChoiceWidget } from "./choices.js";
import { NativeTagsWidget } from "./tags.js";
import { RangeWidget, SecretWidget, TypedWidget } from "./text.js";
import { SwitchWidget } from "./toggle.js";

/** Every built-in widget but `file`. A widget that React Native has no control for is typed. */
export const NATIVE_WIDGETS: readonly BuiltInWidget[] = [
  widget(
    ["text", "textarea", "json", "number", "slider", "color", "otp", "date", "time", "datetime", "calendar"],
    TypedWidget,
  ),
  widget(["password"], SecretWidget),
  widget(["dateRange"], RangeWidget),
  widget(["checkbox", "switch"], SwitchWidget),
  widget(["select", "radio", "toggle", "combobox", "checkboxes"], ChoiceWidget),
  widget(["tags"], NativeTagsWidget),
];
