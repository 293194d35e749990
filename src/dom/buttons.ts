import { propsOf } from "../dom/read-back.js";
import type { PressedButton } from "../state/host.js";
import type { SubmitOptions } from "../state/options.js";

/** The `formAction` of each `<SubmitButton>` that has been pressed, since React 18 takes no function for it. */
export const buttonActions = new WeakMap<Element, SubmitOptions["action"]>();

/** A button's own `formAction`. React keeps a function out of the DOM. */
export function actionOf(button: PressedButton | undefined): SubmitOptions["action"] {
  if (!button) return undefined;
  const action = buttonActions.get(button) ?? propsOf<{ formAction: SubmitOptions["action"] }>(button).formAction;
  return typeof action === "function" ? action : button.getAttribute("formaction") || undefined;
}
