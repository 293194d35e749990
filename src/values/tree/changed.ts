import { isContainer } from "../../schema/nodes.js";
import { hasKeys, same } from "../objects.js";
import { isBlank, isBlankValue } from "./blank.js";
import { inputsOf } from "./compute.js";
import { whenRuns } from "./conditions.js";
import { anyField, hasEdits, isEdited } from "./content.js";
import { Field, isActive, isChooser, Tree } from "./field.js";
import { inputOf } from "./input.js";
import { escapeKey, joinName } from "./names.js";

/** Whether an edit decides what a field shows or holds: its own, or one that its `when` or `compute` reads. */
function followsEdit(field: Field, seen = new Set<Field>()): boolean {
  if (seen.has(field)) return false;
  seen.add(field);
  if (field.skipped) return hasEdits(field.tree.root);
  const causes = field.unmet ? [...(whenRuns.get(field)?.reads.seen.keys() ?? [])] : field.lineage.flatMap(inputsOf);
  return causes.some((cause) => isEdited(cause) || followsEdit(cause, seen));
}

/** What the last save held for the fields that it can change with no edit of theirs, while no newer values have come. */
const lastSaved = new WeakMap<Field, { source: unknown; value: unknown }>();

const sentFor = (field: Field): unknown => (isActive(field) ? inputOf(field) : undefined);

/** Call it as a save begins, and call what it gives once that has succeeded. */
export function noteSave({ conditional, ruled }: Tree): () => void {
  const sent = [...conditional, ...ruled].map((field) => [field, sentFor(field)] as const);
  return () => {
    for (const [field, value] of sent)
      if (value === undefined || field.node.meta.compute) lastSaved.set(field, { source: field.base.source, value });
      else lastSaved.delete(field);
  };
}

/** The dotted names of the values that differ from the saved ones. A list whose rows have changed counts as one. */
export function changedNames(field: Field, differs = isEdited): string[] {
  const { node, name, base, children } = field;
  const saved = lastSaved.get(field);
  if (saved && same(saved.source, base.source))
    return same(saved.value, sentFor(field)) || (saved.value === undefined && isBlank(field)) ? [] : [name];
  if (field.leftOut) return !isBlankValue(base.source) && followsEdit(field) ? [name] : [];
  // What was saved for a computed field may be missing or out of date, though nothing was edited.
  if (node.meta.compute)
    return same(base.source, inputOf(field)) || (isBlankValue(base.source) && isBlank(field)) ? [] : [name];
  if (!isContainer(node) || (node.widget && node.kind === "list")) return anyField(field, differs) ? [name] : [];
  if (differs(field) || children.some(({ keyField }) => keyField && differs(keyField))) {
    if (field.segment) return [name];
    // A union with no name of its own has the keys of its old branch and of its new one.
    const keys = [base.source, inputOf(field)].flatMap((value) => (hasKeys(value) ? Object.keys(value) : []));
    return [...new Set(keys)].map((key) => joinName(name, escapeKey(key)));
  }
  return field.present ? children.flatMap((child) => (isChooser(child) ? [] : changedNames(child, differs))) : [];
}
