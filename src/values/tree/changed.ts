import { isContainer } from "../../schema/nodes.js";
import { hasKeys, same } from "../objects.js";
import { isBlank, isBlankValue } from "./blank.js";
import { whenRuns } from "./conditions.js";
import { hasEdits, isEdited } from "./content.js";
import { Field, isActive, isChooser, Tree } from "./field.js";
import { inputOf } from "./input.js";
import { escapeKey, joinName } from "./names.js";

/** A hidden answer is cleared if an edit has hidden it. */
function isCleared(field: Field): boolean {
  const causes = field.unmet ? [...(whenRuns.get(field)?.reads.seen.keys() ?? [])] : [];
  return !isBlankValue(field.base.source) && (field.skipped ? hasEdits(field.tree.root) : causes.some(isEdited));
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

/** The dotted names of the answers that differ from the baseline. A list whose rows have changed counts as one. */
export function changedNames(field: Field): string[] {
  const { node, name, base, children } = field;
  const saved = lastSaved.get(field);
  if (saved && same(saved.source, base.source))
    return same(saved.value, sentFor(field)) || (saved.value === undefined && isBlank(field)) ? [] : [name];
  if (field.leftOut) return isCleared(field) ? [name] : [];
  // What was saved for a computed field may be out of date, though nothing was edited.
  if (node.meta.compute && base.source !== undefined && !same(base.source, inputOf(field))) return [name];
  if (!isContainer(node) || (node.widget && node.kind === "list")) return hasEdits(field) ? [name] : [];
  if (isEdited(field) || children.some(({ keyField }) => keyField && isEdited(keyField))) {
    if (field.segment) return [name];
    // A union with no name of its own has the keys of its old branch and of its new one.
    const keys = [base.source, inputOf(field)].flatMap((value) => (hasKeys(value) ? Object.keys(value) : []));
    return [...new Set(keys)].map((key) => joinName(name, escapeKey(key)));
  }
  return field.present ? children.flatMap((child) => (isChooser(child) ? [] : changedNames(child))) : [];
}
