import { isChooser, type Field } from "../values/field.js";
import { storedValue, storedValues } from "../values/input.js";
import type { RhfBridge } from "./rhf-bridge.js";

/** The nearest field that has a name of its own among the values. */
function storedAt(field: Field): Field {
  const unnamed = isChooser(field) || field.key === undefined;
  return field.parent && unnamed ? storedAt(field.parent) : field;
}

/** Not so for a branch that is not chosen, or a field of an absent section. */
const isStored = (field: Field): boolean =>
  field.lineage.every(
    (each) =>
      !each.removed &&
      (!each.parent ||
        (each.parent.present && (each.parent.node.kind !== "union" || each.parent.children.includes(each)))),
  );

/** Copies changed fields into react-hook-form, with as few writes as will do. */
export function writeBack(changed: readonly Field[], bridge: RhfBridge, shouldDirty: boolean): void {
  const targets = new Set(changed.map(storedAt));
  for (const field of targets) {
    if (field.lineage.some((above) => above !== field && targets.has(above)) || !isStored(field)) continue;
    if (field.name) bridge.setValue(field.name, storedValue(field), shouldDirty);
    else bridge.replace(storedValues(field), undefined);
  }
}
