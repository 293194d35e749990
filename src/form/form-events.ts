import type { ComponentProps, MouseEvent, SyntheticEvent } from "react";
import { actionOf } from "../dom/buttons.js";
import type { WebForm } from "../dom/form-dom.js";
import { takeOwnValues } from "../dom/own-controls.js";
import { readBack } from "../dom/read-back.js";
import { MANY_FIELDS } from "../fields/off-screen.js";
import { need } from "../headless/check-parts.js";
import type { PressedButton } from "../state/host.js";
import { submitForm } from "../state/saves/submit-form.js";
import type { WebFeatureParts } from "./feature.js";
import { steadyInput } from "./steady-input.js";

type Handlers = Pick<
  ComponentProps<"form">,
  "method" | "onSubmit" | "onReset" | "onClickCapture" | "onFocusCapture" | "onBlurCapture"
>;

/** React's events cross portals, so a form in a dialog and the form behind it would hear each other's. */
function isOwn(event: SyntheticEvent): boolean {
  if (event.target !== event.currentTarget) return false;
  event.stopPropagation();
  return true;
}

/** The handlers of the form element. `theirs` are the app's own. */
export function formEvents(
  store: WebForm,
  features: readonly WebFeatureParts[],
  disabled: boolean,
  theirs: Handlers,
): Handlers {
  return {
    onClickCapture(event: MouseEvent<HTMLFormElement>) {
      theirs.onClickCapture?.(event);
      for (const each of features) each.onClick?.(store, event);
      // A button such as Show renders its field again, which would wipe what was filled in unheard.
      readBack((event.target as Element).closest("button")?.closest("[data-slot=field]"));
      // The second click of a double click is not a second wish.
      if (event.detail > 1 && (event.target as Element).closest("button")?.type === "submit") event.preventDefault();
    },

    onFocusCapture(event) {
      theirs.onFocusCapture?.(event);
      steadyInput(event.target, store.root.tree.fieldCount > MANY_FIELDS);
    },

    onBlurCapture(event) {
      theirs.onBlurCapture?.(event);
      if (event.target.matches("[data-typed]")) readBack(event.target.parentElement);
    },

    onSubmit(event) {
      if (!isOwn(event)) return;
      // This also keeps React from running the action and resetting the form.
      event.preventDefault();
      const button = (event.nativeEvent.submitter ?? undefined) as PressedButton | undefined;
      const form = event.currentTarget;
      // The element's own `method` is "dialog" by default, which only stops a submit before hydration.
      const closes = (button?.getAttribute("formmethod") ?? theirs.method)?.toLowerCase() === "dialog";
      const close = (): void => form.closest("dialog")?.close(button?.getAttribute("value") ?? undefined);
      if (closes && button?.formNoValidate) return close();
      if (disabled || (button && features.some((each) => each.dropsPress?.(store, button)))) return;
      const [onward] = store.features.call("onward");
      if (actionOf(button)) need(features, "`formAction`", "actions");
      else if (onward) return void onward.next();
      void submitForm(store, button, () => takeOwnValues(store, button)).then(
        (succeeded) => succeeded && closes && close(),
      );
    },

    onReset(event) {
      if (!isOwn(event)) return;
      theirs.onReset?.(event);
      if (!event.defaultPrevented) store.reset();
      event.preventDefault();
    },
  };
}
