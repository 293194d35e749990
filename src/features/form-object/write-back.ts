import {
  answerIn,
  hasRows,
  isChooser,
  isComputed,
  nearestByName,
  storedValue,
  storedValues,
  type Change,
  type Content,
  type Field,
} from "../../feature-api/core.js";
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

/** Whether a field has the same name among the default values. */
const isInItsPlace = ({ lineage }: Field): boolean =>
  lineage.every((each) => {
    const base = each.parent?.base;
    return (
      !base ||
      (base.present && (hasRows(each.parent) ? base.children[each.position] === each : base.children.includes(each)))
    );
  });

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

  constructor(root: Field, bridge: RhfBridge) {
    this.root = root;
    this.bridge = bridge;
  }

  write({
    written: changed,
    renamed,
    rebased,
    reshaped,
    reset,
    edited,
    origin,
    mirrored,
    shouldDirty = true,
  }: Change): void {
    const { root, bridge, unread } = this;
    if (!changed.length && !rebased) return;

    // A reset reaches every control written by hand, changed or not.
    const all = reset?.wipes === true;
    const computed = changed.filter(isComputed);
    const targets = new Set((mirrored ? computed : changed).map(storedAt));
    const whole = !edited || (targets.has(root) && !root.name);
    // A computed value is its own default, so it never makes the form dirty.
    if (rebased || (computed.length && (whole || reshaped))) bridge.setDefaults(storedValues(root, cleanLayer));
    else for (const field of computed.filter(isInItsPlace)) bridge.setDefault(field.name, storedValue(field));
    if (whole && (changed.length || all)) {
      const touched = new Set([...changed, ...renamed]);
      bridge.setValues(storedValues(root), (name) => all || touched.has(nearestByName(root, name).field));
    }
    for (const field of whole ? [] : targets) {
      if (field.lineage.some((above) => above !== field && targets.has(above)) || !isStored(field)) continue;
      bridge.setValue(field.name, storedValue(field), shouldDirty, origin === "user");
    }
    if (rebased || ((whole || (reshaped && computed.length)) && shouldDirty)) bridge.updateDirty();

    for (const field of changed) if (field.unreadable) unread.add(field);
    for (const field of unread)
      if (field.removed || answerIn(field) !== undefined || !field.unreadable) unread.delete(field);
    bridge.setUnread([...unread].filter(isStored).map(({ name }) => name));
  }
}
