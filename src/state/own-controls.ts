import { isContainer } from "../schema/nodes.js";
import { assign } from "../values/edit.js";
import type { Field } from "../values/field.js";
import { findField } from "../values/find.js";
import { same } from "../values/plain.js";
import { readPosted } from "../values/posted-text.js";
import { textOf } from "../values/text.js";
import { NOTE } from "../values/wire.js";
import type { FormStore } from "./form-store.js";
import type { SubmitOptions } from "./options.js";

/*
 * What the app has put into the form element itself counts as it does in a native form: the pressed button, and inputs
 * such as a hidden id.
 */

export type PressedButton = HTMLButtonElement | HTMLInputElement;

/** The `formAction` of each `<SubmitButton>` that has been pressed, since React 18 takes no function for it. */
export const buttonActions = new WeakMap<Element, SubmitOptions["action"]>();

/** A button's own `formAction`. React keeps a function out of the DOM, among the props that it stores on the element. */
export function actionOf(button: PressedButton | undefined): SubmitOptions["action"] {
  if (!button) return undefined;
  const [, props] = Object.entries(button).find(([key]) => key.startsWith("__reactProps")) ?? [];
  const action =
    buttonActions.get(button) ?? (props as { formAction?: SubmitOptions["action"] } | undefined)?.formAction;
  return typeof action === "function" ? action : button.getAttribute("formaction") || undefined;
}

/** The entries of the app's own that no field stands for. */
export function ownEntries(
  { page, root }: FormStore,
  button: PressedButton | undefined,
): [string, FormDataEntryValue][] {
  const entries = page.form ? [...new FormData(page.form)] : [];
  if (button?.name) entries.push([button.name, button.value]);
  return entries.filter(([name]) => name !== NOTE && !name.startsWith("$ACTION_") && !findField(root, name));
}

/** What each form's last pressed button set, and what was there before. */
const pressed = new WeakMap<FormStore, { field: Field; value: unknown; before: unknown }>();

function answer(field: Field, text: string): void {
  const reading = readPosted(field.node, text, { ...field.tree.region, locale: "en-US" });
  assign(field, reading.kind === "value" ? reading.value : reading.kind === "blank" ? undefined : text);
}

/** Sets the fields that the pressed button and the app's hidden inputs are named after. */
export function takeOwnAnswers(store: FormStore, button: PressedButton | undefined): void {
  const { page, root } = store;
  const leafNamed = (name: string | undefined): Field | undefined => {
    const field = name ? findField(root, name) : undefined;
    return field && !isContainer(field.node) ? field : undefined;
  };
  store.update(() => {
    // A button speaks for its own press alone.
    const last = pressed.get(store);
    if (last && same(last.field.value, last.value)) assign(last.field, last.before);
    pressed.delete(store);

    for (const { name, value, disabled } of page.form?.querySelectorAll<HTMLInputElement>("input[type=hidden]") ?? []) {
      const field = disabled || store.bridge.registered.has(name) ? undefined : leafNamed(name);
      // A custom widget may post through a hidden input, and has set its answer already.
      if (field && value !== textOf(field) && !page.byId(page.idOf(field)) && !page.byId(`${page.idOf(field)}-label`))
        answer(field, value);
    }
    const field = leafNamed(button?.name);
    if (!field) return;
    const before = field.value;
    answer(field, button!.value);
    pressed.set(store, { field, value: field.value, before });
  });
}
