import { same } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { copyContent, isEdited } from "../values/tree/content.js";
import { isChooser, type Base, type Content, type Field } from "../values/tree/field.js";
import { answerIn, assemble } from "../values/tree/input.js";

/** A field as it was when its answer was handed to the app. */
export interface Snapshot {
  readonly field: Field;
  readonly content: Content;
  readonly base: Base;
  readonly input: unknown;
  /** It, or something in it, had an edit. */
  readonly edited: boolean;
  /** Of its key, if it is a record's row, and of the children whose answers counted. */
  readonly parts: readonly Snapshot[];
}

const taken = new WeakMap<Field, { revision: number; rebased: number; snapshot: Snapshot }>();

/** Snapshots share what has not changed between them, so one for each key press costs little. */
export function snapshotOf(field: Field): Snapshot {
  const { base, tree, keyField } = field;
  const revision = field.revision + (keyField?.revision ?? 0);
  const last = taken.get(field);
  if (last?.revision === revision && last.rebased === tree.rebased && last.snapshot.base === base) return last.snapshot;

  const children = field.present ? field.children.filter((child) => !child.leftOut && !isChooser(child)) : [];
  const parts = (keyField ? [keyField, ...children] : children).map(snapshotOf);
  const snapshot: Snapshot = {
    field,
    content: copyContent(field),
    base,
    input: field.present ? assemble(field, (child) => snapshotOf(child).input) : answerIn(field),
    edited: isEdited(field) || parts.some(({ edited }) => edited),
    parts,
  };
  taken.set(field, { revision, rebased: tree.rebased, snapshot });
  return snapshot;
}

/** A snapshot's fields, each after those in it. `within` keeps the walk out of the parts that it does not pick. */
export function byField(
  snapshot: Snapshot,
  within: (part: Snapshot) => boolean = () => true,
  found = new Map<Field, Snapshot>(),
): Map<Field, Snapshot> {
  if (!within(snapshot)) return found;
  for (const part of snapshot.parts) byField(part, within, found);
  return found.set(snapshot.field, snapshot);
}

/** Equal, but for the case and spacing that servers and parents tidy, and for what JSON does to a value. */
export function looselySame(a: unknown, b: unknown): boolean {
  const tidy = (value: unknown): string => anyText(value).toLowerCase().replace(/\s+/g, " ").trim();
  return same(a, b) || tidy(a) === tidy(b);
}
