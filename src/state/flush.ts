import { isContainer } from "../schema/nodes.js";
import { updateConditions } from "../values/tree/conditions.js";
import { isEdited } from "../values/tree/content.js";
import { eachActive, isComputed, type Field } from "../values/tree/field.js";
import type { FormCore } from "./form-core.js";
import { rerender } from "./signal.js";
import type { Change, Write } from "./write.js";

/** Works out which fields apply to the answers as they are. It tells nobody, so a first render may call it. */
export function settleConditions({ root, features }: Pick<FormCore, "root" | "features">): void {
  updateConditions(root.tree, () => features.any("derives"));
  features.call("conditioned");
}

/** A loaded value that does not fit its field is shown with its error from the start. */
export function revealMisfits({ root, shownErrors }: Pick<FormCore, "root" | "shownErrors">): void {
  const misfits: Field[] = [];
  eachActive(root, (field) => void (field.unreadable && !isEdited(field) && misfits.push(field)));
  for (const field of misfits) shownErrors.see(field);
  shownErrors.update(misfits);
}

/**
 * Passes on what a write has changed. Each stage needs the one before it to be complete. `passedOn` is the tree's count
 * of new saved values, as the last flush left it.
 */
export function flush(
  form: FormCore,
  write: Write & Pick<Change, "edited" | "reconfigured">,
  passedOn: { rebased: number },
): void {
  const { reconfigured } = write;
  const { root, features, shownErrors } = form;
  const { tree } = root;

  // 1. Settle. Conditions change further fields, so nothing is final before them.
  const causes = new Set(tree.changed);
  const { toggled } = tree;
  if (causes.size || tree.restyled.size || reconfigured || tree.rebased !== passedOn.rebased) settleConditions(form);
  form.live.reviewConflicts();

  // 2. Collect. The sets are emptied here, since a later stage may make an edit, which flushes in its turn.
  const changed = [...tree.changed];
  const restyled = [...tree.restyled];
  const renamed = [...tree.renamed];
  for (const fields of [tree.changed, tree.restyled, tree.renamed]) fields.clear();
  const written = changed.filter((field) => causes.has(field) || isComputed(field));
  const rebased = passedOn.rebased !== (passedOn.rebased = tree.rebased);
  const reshaped = tree.toggled !== toggled || changed.some((field) => isContainer(field.node));
  form.jobs.sweep();

  // 3. Check. A new value ends what a server said of it, but not what it said of the whole form.
  for (const field of written)
    for (const each of field.lineage)
      shownErrors.release(each, ({ finding }) => !each.parent && finding.code === "said");
  for (const field of [...restyled, ...renamed]) shownErrors.relabel(field);
  if (rebased) revealMisfits(form);
  if (reconfigured) shownErrors.updateAll();
  else if (reshaped) shownErrors.dropInactive();
  shownErrors.update([...changed, ...restyled.filter(({ own }) => own)]);
  form.asyncRules.trackAll();

  // 4. Show. A field renders with its new value and its new errors together.
  for (const field of changed) for (const each of field.lineage) if (each === field || each.node.widget) rerender(each);
  for (const field of restyled) rerender(field);
  for (const field of renamed) form.host.rename(field, form.language);
  showErrors(form, renamed.length > 0);
  if (reshaped || reconfigured) form.structure.emit();

  // 5. Tell. Features come last, so that they find the form consistent.
  features.call("changed", { ...write, fields: changed, written, renamed, reshaped, rebased });
}

/** Gives the fields whose errors read otherwise now. `renamed` says that errors may be under other names, though their words are the same. */
export function showErrors({ shownErrors, language, features, signal, host }: FormCore, renamed = false): Field[] {
  const changed = shownErrors.reword(language);
  changed.forEach(rerender);
  host.review();
  const differs = changed.length > 0 || (renamed && shownErrors.shown.size > 0);
  features.call("validated", differs);
  if (differs) signal.emit();
  return changed;
}
