import type { ComponentProps, MouseEvent, SyntheticEvent } from "react";
import { MANY_FIELDS } from "../fields/off-screen.js";
import { readBack } from "../state/dom/read-back.js";
import type { FormPort } from "../state/form-port.js";
import type { PressedButton } from "../state/submit/buttons.js";
import { submitForm } from "../state/submit/submit-form.js";
import { steadyInput } from "./steady-input.js";

type Handlers = Pick<
  ComponentProps<"form">,
  "onSubmit" | "onReset" | "onClickCapture" | "onFocusCapture" | "onBlurCapture"
>;

/** React's events cross portals, so a form in a dialog and the form behind it would hear each other's. */
function isOwn(event: SyntheticEvent): boolean {
  if (event.target !== event.currentTarget) return false;
  event.stopPropagation();
  return true;
}

/** The handlers of the form element. `theirs` are the app's own. */
export function formEvents(store: FormPort, disabled: boolean, theirs: Handlers): Handlers {
  const { features } = store;
  return {
    onClickCapture(event: MouseEvent<HTMLFormElement>) {
      theirs.onClickCapture?.(event);
      features.call("clicked", event);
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
      if (!disabled && !features.any("takesSubmit", button)) submitForm(store, button);
    },

    onReset(event) {
      if (!isOwn(event)) return;
      theirs.onReset?.(event);
      if (!event.defaultPrevented) store.reset();
      event.preventDefault();
    },
  };
}
