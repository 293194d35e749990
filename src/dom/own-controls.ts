import { isContainer } from "../schema/nodes.js";
import type { PressedButton } from "../state/host.js";
import { same } from "../values/objects.js";
import { textOf } from "../values/text/text.js";
import type { Field } from "../values/tree/field.js";
import { findField } from "../values/tree/find.js";
import { readPosted } from "../values/wire/posted-text.js";
import type { WebForm } from "./form-dom.js";

/*
 * What the app has put into the form element itself counts as it does in a native form: the pressed button, and inputs
 * such as a hidden id.
 */

/** What each form's last pressed button set, and what was there before. */
const pressed = new WeakMap<WebForm, { field: Field; value: unknown; before: unknown }>();

function valueIn(field: Field, text: string): unknown {
  const reading = readPosted(field.node, text, { ...field.tree.region, locale: "en-US" });
  return reading.kind === "value" ? reading.value : reading.kind === "blank" ? undefined : text;
}

/** Sets the fields that the pressed button and the app's hidden inputs are named after. */
export function takeOwnValues(store: WebForm, button: PressedButton | undefined): void {
  const { host, root, gate } = store;
  const leafNamed = (name: string | undefined): Field | undefined => {
    const field = name ? findField(root, name) : undefined;
    return field && !isContainer(field.node) ? field : undefined;
  };
  const hasControl = (field: Field): boolean =>
    Boolean(host.byId(host.idOf(field)) ?? host.byId(`${host.idOf(field)}-label`));
  // What the user cannot see is no edit of theirs, so it starts no autosave and is not stored in a draft at once.
  const setUnseen = (field: Field, value: unknown): unknown =>
    gate.write({ origin: "load" }, (edit) => edit.assign(field, value));

  // A button speaks for its own press alone, unless the user has been shown what it set.
  const last = pressed.get(store);
  if (last && same(last.field.value, last.value) && !hasControl(last.field)) setUnseen(last.field, last.before);
  pressed.delete(store);

  for (const { name, value, disabled } of host.form?.querySelectorAll<HTMLInputElement>("input[type=hidden]") ?? []) {
    const field = disabled || store.features.any("readsControl", name) ? undefined : leafNamed(name);
    // A custom widget may post through a hidden input, and has set its value already.
    if (field && value !== textOf(field) && !hasControl(field)) setUnseen(field, valueIn(field, value));
  }
  const field = leafNamed(button?.name);
  if (!field) return;
  const before = field.value;
  gate.write({ origin: "user", via: "button", field }, (edit) => edit.assign(field, valueIn(field, button!.value)));
  pressed.set(store, { field, value: field.value, before });
}
