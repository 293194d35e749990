import { isContainer } from "../../schema/nodes.js";
import { same } from "../../values/objects.js";
import { textOf } from "../../values/text/text.js";
import { assign } from "../../values/tree/edit.js";
import type { Field } from "../../values/tree/field.js";
import { findField } from "../../values/tree/find.js";
import { readPosted } from "../../values/wire/posted-text.js";
import type { FormCore } from "../form-core.js";
import type { PressedButton } from "./buttons.js";

/*
 * What the app has put into the form element itself counts as it does in a native form: the pressed button, and inputs
 * such as a hidden id.
 */

/** What each form's last pressed button set, and what was there before. */
const pressed = new WeakMap<FormCore, { field: Field; value: unknown; before: unknown }>();

function answer(field: Field, text: string): void {
  const reading = readPosted(field.node, text, { ...field.tree.region, locale: "en-US" });
  assign(field, reading.kind === "value" ? reading.value : reading.kind === "blank" ? undefined : text);
}

/** Sets the fields that the pressed button and the app's hidden inputs are named after. */
export function takeOwnAnswers(store: FormCore, button: PressedButton | undefined): void {
  const { dom, root } = store;
  const leafNamed = (name: string | undefined): Field | undefined => {
    const field = name ? findField(root, name) : undefined;
    return field && !isContainer(field.node) ? field : undefined;
  };
  const hasControl = (field: Field): boolean =>
    Boolean(dom.byId(dom.idOf(field)) ?? dom.byId(`${dom.idOf(field)}-label`));
  store.update(() => {
    // A button speaks for its own press alone, unless the person has been shown what it set.
    const last = pressed.get(store);
    if (last && same(last.field.value, last.value) && !hasControl(last.field)) assign(last.field, last.before);
    pressed.delete(store);

    for (const { name, value, disabled } of dom.form?.querySelectorAll<HTMLInputElement>("input[type=hidden]") ?? []) {
      const field = disabled || store.features.any("readsControl", name) ? undefined : leafNamed(name);
      // A custom widget may post through a hidden input, and has set its answer already.
      if (field && value !== textOf(field) && !hasControl(field)) answer(field, value);
    }
    const field = leafNamed(button?.name);
    if (!field) return;
    const before = field.value;
    answer(field, button!.value);
    pressed.set(store, { field, value: field.value, before });
  });
}
