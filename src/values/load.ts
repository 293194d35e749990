import { isContainer, type FieldNode, type LeafNode } from "../schema/nodes.js";
import { cycleError } from "../schema/unwrap.js";
import { adopt, meansBlank } from "./adopt.js";
import { blankValue } from "./blank.js";
import { Field, Tree, type Region, type Unreadable } from "./field.js";
import { loadObject } from "./load-object.js";
import { loadList, loadRecord, loadTuple } from "./load-rows.js";
import { loadUnion } from "./load-union.js";
import { hasKeys, same } from "./plain.js";

/**
 * - `fresh`: the value is the new starting point, and the schema's defaults fill its gaps.
 * - `merge`: the same, but what was edited stays.
 * - `set`: the value is an edit.
 */
export type LoadMode = "fresh" | "merge" | "set";

const MAX_DEPTH = 500;

export function createTree(node: FieldNode, given: unknown, region: Region, interactive = true): Tree {
  const tree = new Tree(node, region);
  tree.interactive = interactive;
  load(tree.root, given, "fresh");
  tree.changed.clear();
  return tree;
}

export function createField(
  node: FieldNode,
  parent: Field,
  key: string | undefined,
  segment: string,
  given: unknown,
): Field {
  if (node.path.length > MAX_DEPTH) throw cycleError(node.path);
  const field = new Field(parent.tree, node, parent, key, segment);
  load(field, given, "fresh");
  return field;
}

/** Puts a value into a field and the fields in it, keeping those that can be kept. */
export function load(field: Field, given: unknown, mode: LoadMode): void {
  const { node } = field;
  if (mode === "merge" && !field.edited) mode = "fresh";
  const revision = field.revision;
  const usesDefault =
    mode !== "set" && node.defaultValue && (given === undefined || (given === null && !node.nullable));
  const value = usesDefault ? node.defaultValue?.() : given;

  if (mode !== "set") {
    field.given = value !== undefined;
    field.edited = mode === "merge";
    field.reshaped &&= mode === "merge";
  }
  if (isContainer(node)) loadContainer(field, value, mode);
  else loadLeaf(field, node, value, mode, Boolean(usesDefault));

  if (mode === "set" && field.revision !== revision) field.edited = true;
  const defaulted =
    usesDefault && !field.edited ? { value } : mode === "set" && !field.edited ? field.defaulted : undefined;
  if (Boolean(defaulted) !== Boolean(field.defaulted)) field.touch();
  field.defaulted = defaulted;
}

function loadLeaf(field: Field, node: LeafNode, given: unknown, mode: LoadMode, isDefault: boolean): void {
  if (mode === "set" && same(given, field.value)) return;
  const reading = adopt(node, given, field.tree.region);
  // The default of a transformed field is output, which the control may have no way to show.
  const blank = reading.kind === "blank" || (reading.kind === "unreadable" && isDefault);
  let value = reading.kind === "value" ? reading.value : given;
  if (blank) value = node.kind === "constant" && !node.optional ? node.value : blankValue(node, field.given);

  const kept =
    mode === "merge" &&
    (field.unreadable !== undefined || field.reshaped || !same(field.value, field.initial)) &&
    !same(field.value, value);
  if (mode !== "set") field.initial = value;
  if (kept) return;
  if (mode === "merge") field.edited = false;
  // Text that already means this value stays as typed, so that an echo of the answers does not move the caret.
  const text = mode !== "fresh" && same(field.value, value) ? field.text : undefined;
  setValue(field, value, text, !blank && reading.kind === "unreadable" ? reading.reason : undefined);
}

/** Sets a leaf's content, or what an absent container stands for. */
export function setValue(field: Field, value: unknown, text?: string, unreadable?: Unreadable): void {
  if (field.unreadable !== unreadable || !same(field.value, value)) field.touch();
  else if (field.text !== text) field.tree.restyled.add(field);
  field.value = value;
  field.text = text;
  field.unreadable = unreadable;
}

export function setPresent(field: Field, present: boolean): void {
  if (field.present !== present) field.touch();
  field.present = present;
  if (present) setValue(field, undefined);
}

export function setChildren(field: Field, children: readonly Field[]): void {
  const before = field.children;
  if (before.length === children.length && before.every((child, index) => child === children[index])) return;
  field.children = children;
  field.touch();
}

/** Whether a container can be left out altogether. One whose default would come back unseen cannot. */
export const canBeAbsent = (node: FieldNode): boolean => node.nullable || (node.optional && !node.defaultValue);

const isListLike = (value: unknown): boolean =>
  typeof value === "object" && value !== null && Symbol.iterator in value && !(value instanceof Map);

const CONTAINERS = {
  object: { fits: hasKeys, fill: loadObject },
  record: { fits: (value: unknown) => hasKeys(value) || value instanceof Map, fill: loadRecord },
  list: { fits: isListLike, fill: loadList },
  tuple: { fits: Array.isArray, fill: loadTuple },
};

function loadContainer(field: Field, given: unknown, mode: LoadMode): void {
  const { node } = field;
  if (node.kind === "union") return loadUnion(field, given, mode);
  const { fits, fill } = CONTAINERS[node.kind as keyof typeof CONTAINERS];
  const blank = meansBlank(node, given);
  if (mode === "merge" && field.reshaped && (node.kind !== "object" || !field.present)) return;

  const empty = blank || given === null || given === "";
  const stray = !empty && !fits(given);
  const present = mode === "merge" || (!stray && (!empty || (blank && !canBeAbsent(node))));
  // An absent section has no fields until it needs them, which is where recursion stops.
  if (present || stray || field.children.length) fill(field, stray || empty ? undefined : (given as never), mode);
  field.implied &&= mode === "merge";
  setPresent(field, present);
  if (!present)
    setValue(
      field,
      blank ? blankValue(node, field.given) : given,
      undefined,
      stray && !node.preprocessed ? "type" : undefined,
    );
}
