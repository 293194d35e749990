import type { ComponentProps, MouseEvent, SyntheticEvent } from "react";
import { MANY_FIELDS } from "../fields/off-screen.js";
import type { FormStore } from "../state/form-store.js";
import type { SchemaFormApi, SubmitContext } from "../state/options.js";
import { actionOf } from "../state/own-controls.js";
import { submitForm } from "../state/send.js";
import { steadyInput } from "./steady-input.js";

type Handlers = Pick<ComponentProps<"form">, "onSubmit" | "onReset" | "onClickCapture" | "onFocusCapture">;

/** The step that was open when each button was last pressed. */
const pressedOn = new WeakMap<Element, number>();

const firstClicks = new WeakMap<FormStore, { step: number; button: Element | null }>();

/** React's events cross portals, so a form in a dialog and the form behind it would hear each other's. */
function isOwn(event: SyntheticEvent): boolean {
  if (event.target !== event.currentTarget) return false;
  event.stopPropagation();
  return true;
}

/** The handlers of the form element. `theirs` are the app's own. */
export function formEvents(store: FormStore, form: SchemaFormApi, disabled: boolean, theirs: Handlers): Handlers {
  const { wizard } = store;
  return {
    onClickCapture(event: MouseEvent<HTMLFormElement>) {
      theirs.onClickCapture?.(event);
      const button = (event.target as Element).closest("button");
      const first = firstClicks.get(store);
      if (event.detail < 2) firstClicks.set(store, { step: wizard.index, button });
      // The first click of a double click has opened a step, and put something else under the pointer.
      else if (first && first.step !== wizard.index && first.button !== button) {
        event.preventDefault();
        event.stopPropagation();
      }
      if (!button) return;
      pressedOn.set(button, wizard.index);
      // The second click of a double click is not a second wish.
      if (event.detail > 1 && button.type === "submit") event.preventDefault();
    },

    onFocusCapture(event) {
      theirs.onFocusCapture?.(event);
      if (store.tree.fieldCount > MANY_FIELDS) steadyInput(event.target);
    },

    onSubmit(event) {
      if (!isOwn(event)) return;
      // This also keeps React from running the action and resetting the form.
      event.preventDefault();
      // An app's Next button can turn into its Submit button between the click and the click's effect.
      const { submitter } = event.nativeEvent;
      const turned = submitter && (pressedOn.get(submitter) ?? wizard.index) !== wizard.index;
      if (submitter) pressedOn.delete(submitter);
      if (disabled || turned) return;
      const button = (submitter ?? undefined) as SubmitContext["submitter"];
      void (wizard.isLast || actionOf(button) !== undefined ? submitForm(store, form, button) : wizard.next());
    },

    onReset(event) {
      if (!isOwn(event)) return;
      theirs.onReset?.(event);
      if (!event.defaultPrevented) form.reset();
      event.preventDefault();
    },
  };
}
