import type { Field } from "../values/field.js";
import type { FormStore } from "./form-store.js";

/** Sends the person to what a submit or a step refused: to the one field, or to a summary of them all. */
export function pointToErrors(store: FormStore, fields: readonly Field[]): void {
  const { page, root, submitter, options } = store;
  const { errorSummary = "auto" } = options;
  const ofForm = fields.includes(root) && !root.node.widget;
  const listed = page.inOrder(fields.filter((field) => field !== root || !ofForm));
  const summarize = (entries: Field[]): void => {
    submitter.summary = entries;
    store.signal.emit();
    page.afterRender(() => page.byId(page.idOf("summary"))?.focus());
  };

  if (errorSummary === "always" || (errorSummary === "auto" && (ofForm || listed.length > 1))) return summarize(listed);
  page.afterRender(() => {
    // An error whose field is not on the page has nowhere else to show.
    const homeless = listed.filter((field) => !page.elementOf(field));
    if (ofForm || homeless.length) summarize(homeless);
    else if (listed[0] && !page.focus(listed[0]) && errorSummary === "auto") summarize(listed);
  });
}
