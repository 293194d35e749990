import { isContainer, type FieldNode, type UnionNode } from "../schema/nodes.js";
import { blankValue, isBlankValue, markerOf } from "./blank.js";
import { typeText } from "./edit.js";
import { branchOf, eachField, rootSegment, type Field, type Region, type Tree } from "./field.js";
import { inputOf } from "./input.js";
import { givenAt } from "./load-object.js";
import { canBeAbsent, createField, load, setChildren, setValue } from "./load.js";
import { escapeKey } from "./names.js";
import { same, type Plain } from "./plain.js";
import { rowNodeOf } from "./rows.js";
import { textOf } from "./text.js";

const bothFunctions = (a: unknown, b: unknown): boolean => typeof a === "function" && typeof b === "function";
const looks = (node: FieldNode): unknown => ({ ...node, schema: markerOf(node), members: undefined });

/** Whether the fields made for one node can serve the other. */
function interchangeable(a: FieldNode, b: FieldNode): boolean {
  if (a.kind === "union" && b.kind === "union") return a.tag === b.tag;
  if (a.kind === "tuple" && b.kind === "tuple") return a.items.length === b.items.length && !a.rest === !b.rest;
  if (a.kind === "date" && b.kind === "date") return a.format === b.format;
  if (a.kind === "number" && b.kind === "number") return a.bigint === b.bigint;
  return a.kind === b.kind;
}

/** Points a field, and those in it, at the nodes of a schema that was built anew. Answers stay where they are. */
export function retarget(field: Field, node: FieldNode): void {
  const { tree, node: old } = field;
  if (!interchangeable(old, node)) return rebuild(field, node);
  field.node = node;
  field.enlist();
  if (isContainer(node) || !same(looks(old), looks(node), bothFunctions)) tree.restyled.add(field);

  if (!field.edited && !field.given && Boolean(old.defaultValue) !== Boolean(node.defaultValue)) {
    retargetChildren(field);
    return load(field, undefined, "fresh");
  }
  if (!node.defaultValue) field.defaulted = undefined;
  if (isContainer(node)) {
    retargetChildren(field);
    if (!field.present && !field.unreadable && canBeAbsent(old) && !canBeAbsent(node)) load(field, undefined, "fresh");
  } else if (node.kind === "constant") {
    if (old.kind === "constant" && field.value === old.value) setValue(field, node.value);
  } else if (node.kind === "choice" && field.unreadable && field.parent?.node.kind !== "union") {
    if (node.choices.some((choice) => choice.value === field.value)) setValue(field, field.value);
  } else if (
    !field.unreadable &&
    isBlankValue(field.value) &&
    field.value === blankValue(old, field.given) &&
    !field.defaulted
  ) {
    setValue(field, blankValue(node, field.given), field.text);
  }
}

function retargetChildren(field: Field): void {
  const { node, known } = field;
  if (node.kind === "union") return retargetBranches(field, node);
  if (node.kind !== "object") {
    for (const [index, row] of field.children.entries()) {
      retarget(row, (node.kind === "tuple" && node.items[index]) || rowNodeOf(node)!);
      if (row.keyField && node.kind === "record") retarget(row.keyField, node.key);
    }
    return;
  }
  if (!known) return;

  // A field whose key goes keeps its answer in `known`, for when the key is back.
  for (const child of field.children) child.removed = true;
  const extras: Plain = { ...(field.extras as Plain | undefined) };
  const children = [...node.fields, ...node.unions.entries()].map(([id, childNode]) => {
    const key = typeof id === "string" ? id : undefined;
    let child = known.get(id);
    if (child) retarget(child, childNode);
    else
      known.set(
        id,
        (child = createField(
          childNode,
          field,
          key,
          key === undefined ? "" : escapeKey(key),
          key === undefined ? extras : givenAt(extras, key),
        )),
      );
    if (key !== undefined) delete extras[key];
    child.removed = false;
    return child;
  });
  if (field.extras) field.extras = extras;
  setChildren(field, children);
}

function retargetBranches(field: Field, node: UnionNode): void {
  const chooser = field.children[0]!;
  const answer = inputOf(field) ?? field.extras;
  const current = branchOf(field);
  if (!same(looks(chooser.node), looks(node.chooser), bothFunctions)) field.tree.restyled.add(chooser);
  chooser.node = node.chooser;
  for (const [value, child] of field.known ?? []) {
    const branch = node.branches.find((each) => each.value === value);
    if (branch) retarget(child, branch.node);
    else field.known?.delete(value);
  }
  if (current ? !field.known?.has(chooser.value) : chooser.unreadable) load(field, answer, "set");
}

/** The field has another type now. What it held is read again as that type. */
function rebuild(field: Field, node: FieldNode): void {
  const typed =
    field.edited && !isContainer(field.node) && !isContainer(node) && field.text !== undefined
      ? textOf(field)
      : undefined;
  const answer = field.defaulted || !(field.given || field.edited) ? undefined : inputOf(field);
  const { edited } = field;
  for (const child of field.children) child.removed = true;
  Object.assign(field, { node, children: [], known: undefined, extras: undefined, present: false });
  if (!field.parent) field.segment = rootSegment(node);
  field.enlist();
  load(field, answer, "fresh");
  if (typed !== undefined) typeText(field, typed);
  field.edited = edited;
  field.touch();
}

/** Numbers and times are shown anew for another locale or zone. Text that could not be read gets a second reading. */
export function changeRegion(tree: Tree, region: Region): void {
  const { locale, timeZone } = tree.region;
  tree.region = region;
  if (locale === region.locale && timeZone === region.timeZone) return;
  eachField(tree.root, (field) => {
    const { node, text, unreadable } = field;
    if (text === undefined || node.kind === "string" || node.preprocessed || unreadable === "incomplete") return;
    if (unreadable) typeText(field, text);
    else field.text = undefined;
  });
}
