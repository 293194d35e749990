import type { Changes } from "../../state/feature-hooks.js";
import { isChooser, type Content, type Field } from "../../values/tree/field.js";
import { nearestByName } from "../../values/tree/find.js";
import { answerIn, storedValue, storedValues } from "../../values/tree/input.js";
import type { RhfBridge } from "./bridge.js";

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

/** A hidden answer is not saved with the others, and must not keep the form dirty after them. */
function cleanLayer(field: Field): Content {
  for (let each: Field | undefined = field; each; each = each.parent) if (each.leftOut) return field;
  return field.base;
}

/** Copies what has changed in the fields into react-hook-form, with as few writes as will do. */
export class WriteBack {
  private readonly root: Field;
  private readonly bridge: RhfBridge;
  private readonly unread = new Set<Field>();
  private all = false;

  constructor(root: Field, bridge: RhfBridge) {
    this.root = root;
    this.bridge = bridge;
  }

  /** Makes the next write reach every control written by hand, changed or not. */
  rewriteAll(): void {
    this.all = true;
  }

  write({ answers: changed, renamed, rebased, edit }: Changes): void {
    const { root, bridge, unread, all } = this;
    this.all = false;
    if (!changed.length && !rebased) return;

    const targets = new Set(changed.map(storedAt));
    if (rebased) bridge.setDefaults(storedValues(root, cleanLayer));
    const whole = !edit || (targets.has(root) && !root.name);
    if (edit?.by === "rhf") targets.clear();
    else if (whole && (changed.length || all)) {
      const touched = new Set([...changed, ...renamed]);
      bridge.setValues(storedValues(root), (name) => all || touched.has(nearestByName(root, name).field));
    }
    for (const field of whole ? [] : targets) {
      if (field.lineage.some((above) => above !== field && targets.has(above)) || !isStored(field)) continue;
      bridge.setValue(field.name, storedValue(field), edit?.shouldDirty ?? true, edit?.by !== "app");
    }
    if (rebased || (whole && edit?.shouldDirty !== false)) bridge.updateDirty();

    for (const field of changed) if (field.unreadable) unread.add(field);
    for (const field of unread)
      if (field.removed || answerIn(field) !== undefined || !field.unreadable) unread.delete(field);
    bridge.setUnread([...unread].filter(isStored).map(({ name }) => name));
  }
}
