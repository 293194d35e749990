import type { WidgetTable } from "../headless/widget-table.js";
import { pathText } from "../schema/nodes.js";
import type { FormPort } from "../state/form-port.js";

/** The props that have no meaning in React Native, and what to do instead. */
const WEB_ONLY: Record<string, string> = {
  action: "Send the data from `onSubmit`, and return the response.",
  warnOnLeave: "Block your navigator while `form.formState.isDirty`, or keep a `draft`.",
  components: "Use `theme`, or replace a widget in `widgets`.",
  className: "Use `style` or `theme`.",
  size: "Use `theme`. Touch targets stay 44 points high.",
};

export function checkNativeProps(props: object): void {
  for (const [prop, remedy] of Object.entries(WEB_ONLY))
    if (props[prop as keyof typeof props])
      throw new Error(`schemaform: \`${prop}\` has no meaning in React Native. ${remedy}`);
}

/** Throws if a form needs what a phone does not have. */
export function checkDevice({ options, language }: FormPort): void {
  if (options.draft && !options.draft.storage)
    throw new Error("schemaform: React Native has no localStorage. Pass `draft.storage`, such as AsyncStorage.");
  // Other languages read well enough with one singular and one plural.
  if (/^ar\b/.test(language.messages.locale) && !("PluralRules" in Intl))
    throw new Error(
      "schemaform: Arabic needs Intl.PluralRules, which Hermes lacks. Import the polyfill @formatjs/intl-pluralrules.",
    );
}

/** React Native has no file picker, so the table says what to do for one. */
export const withoutFiles =
  (table: WidgetTable): WidgetTable =>
  (node, custom) => {
    if (node.widget !== "file") return table(node, custom);
    throw new Error(
      `schemaform: ${pathText(node.path)} needs a file picker, which React Native lacks. Pass your own as \`widgets={{ file: MyPicker }}\`.`,
    );
  };
