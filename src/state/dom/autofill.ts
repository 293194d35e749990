import { textOf } from "../../values/text/text.js";
import { typeText } from "../../values/tree/edit.js";
import { findField } from "../../values/tree/find.js";
import type { FormCore } from "../form-core.js";

/** Controls drop or change line breaks and outer spaces by themselves, which is no edit. */
const squash = (text: string): string => text.replace(/\s/g, "");

/** Some password managers fill a control in without firing an event. What is on screen is what counts. */
export function readAutofill(store: Pick<FormCore, "dom" | "root" | "edit">): void {
  for (const control of store.dom.form?.querySelectorAll<HTMLInputElement>("[data-typed]") ?? []) {
    // React keeps `defaultValue` in step with the value that it knows of.
    if (control.value === control.defaultValue || control.disabled || control.readOnly) continue;
    const field = findField(store.root, control.name);
    if (field && squash(control.value) !== squash(textOf(field)))
      store.edit(field, () => typeText(field, control.value));
  }
}
