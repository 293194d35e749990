import { withMeta } from "../schema/describe.js";
import type { FieldMeta } from "../schema/meta.js";
import { canBeAbsent, isContainer, itemNodeOf, rowNodeOf, type FieldNode, type UnionNode } from "../schema/nodes.js";
import { same, type Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { blankValue, isBlankValue, markerOf } from "../values/tree/blank.js";
import { hasEdits, isEdited, setBase, setChildren, setValue } from "../values/tree/content.js";
import { assign, typeText } from "../values/tree/edit.js";
import {
  eachField,
  EMPTY,
  enlist,
  initialOf,
  isChooser,
  rootSegment,
  touch,
  variantsOf,
  writable,
  type Content,
  type Field,
  type Region,
  type Tree,
} from "../values/tree/field.js";
import { inputOf, sourceOf } from "../values/tree/input.js";
import { createField, load } from "../values/tree/load.js";
import { givenAt } from "../values/tree/names.js";
import { asPut, put } from "../values/tree/put.js";
import { merge } from "./merge.js";

const bothFunctions = (a: unknown, b: unknown): boolean => typeof a === "function" && typeof b === "function";
const looks = (node: FieldNode): unknown => ({ ...node, schema: markerOf(node), members: undefined });

/** What decides how a container starts when it is given no value. */
const startOf = (node: FieldNode): unknown => [
  !node.defaultValue,
  canBeAbsent(node),
  !node.widget,
  !node.meta.hidden,
  !node.meta.compute,
];

/** Whether the fields made for one node can serve the other. */
function interchangeable(a: FieldNode, b: FieldNode): boolean {
  if (a.kind === "union" && b.kind === "union") return a.tag === b.tag;
  if (a.kind === "tuple" && b.kind === "tuple") return a.items.length === b.items.length && !a.rest === !b.rest;
  if (a.kind === "date" && b.kind === "date") return a.format === b.format;
  if (a.kind === "number" && b.kind === "number") return a.bigint === b.bigint;
  return a.kind === b.kind;
}

/** Points a field, and those in it, at the nodes of a schema that was built anew. Answers stay where they are. */
export function retarget(field: Field, given: FieldNode): void {
  const { tree, node: old, own } = field;
  const described = variantsOf(given)?.nodeFor(field, given) ?? given;
  const restarts = !same(initialOf(old), initialOf(described));
  if (restarts) writable(field).base = { ...field.base, defaulted: undefined };
  const node = own ? withMeta((own.described = described), own.meta) : described;
  if (!interchangeable(old, node)) return rebuild(field, node);
  writable(field).node = node;
  enlist(field);
  if (isContainer(node) || node.meta.addon !== old.meta.addon || !same(looks(old), looks(node), bothFunctions))
    tree.restyled.add(field);

  if (isContainer(node)) retargetChildren(field);
  const edited = isEdited(field);
  if (!node.defaultValue && initialOf(node) === undefined) writable(field).defaulted = undefined;
  const stale = isContainer(node)
    ? restarts || !same(startOf(old), startOf(node))
    : !field.base.defaulted || !node.defaultValue;
  // What the app gave may read otherwise now, as a choice does that has come to be listed.
  if (stale) merge(field, sourceOf(field), { keep: "edits" });
  if (!edited) return;

  if (isContainer(node)) {
    if (!field.present && !field.unreadable && !canBeAbsent(node)) put(field, undefined);
  } else if (node.kind === "choice" && field.unreadable) {
    if (node.choices.some((choice) => choice.value === field.value)) setValue(field, field.value);
  } else if (!field.unreadable && isBlankValue(field.value) && field.value === blankValue(old, field.given)) {
    setValue(field, blankValue(node, field.given), field.text);
  }
}

/** Gives one field metadata of its own, in place of any that it had. */
export function setOwnMeta(field: Field, meta: FieldMeta): void {
  writable(field).own = { meta, described: field.own?.described ?? field.node };
  if (isChooser(field)) retargetBranches(field.parent!, field.parent!.node as UnionNode);
  else retarget(field, field.own!.described);
  field.tree.restyled.add(field);
}

function retargetChildren(field: Field): void {
  const { node, known } = field;
  if (node.kind === "union") return retargetBranches(field, node);
  if (node.kind !== "object") {
    for (const [index, row] of [...new Set([...field.children, ...field.base.children])].entries()) {
      const key = row.keyField?.base.source;
      const own =
        node.kind === "record"
          ? key !== undefined && itemNodeOf(node, anyText(key))
          : node.kind === "tuple" && node.items[index];
      retarget(row, own || rowNodeOf(node)!);
      if (row.keyField && node.kind === "record") retarget(row.keyField, node.key);
    }
    return;
  }
  if (!known) return;

  // A field whose key goes keeps its answer in `known`, for when the key is back.
  for (const child of field.children) writable(child).removed = true;
  const extras: Plain = { ...(field.extras as Plain | undefined) };
  const children = [...node.fields, ...node.unions.entries()].map(([id, childNode]) => {
    const key = typeof id === "string" ? id : undefined;
    let child = known.get(id);
    if (child) retarget(child, childNode);
    else known.set(id, (child = createField(childNode, field, key, key === undefined ? extras : givenAt(extras, key))));
    if (key !== undefined) delete extras[key];
    writable(child).removed = false;
    return child;
  });
  if (field.extras) writable(field).extras = Object.keys(extras).length ? extras : undefined;
  setChildren(field, children);
  setBase(field, { ...field.base, children, extras: field.extras });
}

function retargetBranches(field: Field, node: UnionNode): void {
  const chooser = field.children[0]!;
  const answer = inputOf(field) ?? field.extras;
  const source = field.base.source;
  if (!same(looks(chooser.node), looks(node.chooser), bothFunctions)) field.tree.restyled.add(chooser);
  writable(chooser).node = chooser.own
    ? withMeta((chooser.own.described = node.chooser), chooser.own.meta)
    : node.chooser;
  for (const [value, child] of field.known ?? []) {
    const branch = node.branches.find((each) => each.value === value);
    if (branch) retarget(child, branch.node);
    else field.known?.delete(value);
  }
  const lost = ({ children: [, branch] }: Content): boolean =>
    branch ? ![...(field.known?.values() ?? [])].includes(branch) : chooser.unreadable !== undefined;
  const edited = hasEdits(field);
  if (lost(field.base)) merge(field, source, { keep: edited ? "all" : "none" });
  if (edited && lost(field)) put(field, answer);
}

/** The field has another type now. What it held is read again as that type. */
function rebuild(field: Field, node: FieldNode): void {
  const edited = hasEdits(field);
  const typed = edited && !isContainer(field.node) && !isContainer(node) ? field.text : undefined;
  const last = asPut.get(field);
  const [source, answer] = [
    sourceOf(field),
    last && !field.present && same(last.value, field.value) ? last.given : inputOf(field),
  ];
  for (const child of field.children) writable(child).removed = true;
  Object.assign(field, { node, children: [], known: undefined, extras: undefined, present: false, base: EMPTY });
  if (!field.parent) writable(field).segment = rootSegment(node);
  enlist(field);
  load(field, source);
  field.tree.rebased++;
  if (typed !== undefined) typeText(field, typed);
  else if (edited) assign(field, answer);
  touch(field);
}

/** Numbers and times are shown anew for another locale or zone. Text that could not be read gets a second reading. */
export function changeRegion(tree: Tree, region: Region): void {
  const { locale, timeZone } = tree.region;
  tree.region = region;
  if (locale === region.locale && timeZone === region.timeZone) return;
  eachField(tree.root, (field) => {
    const { node, text, unreadable } = field;
    if (
      text === undefined ||
      (node.kind === "string" && node.widget !== "calendar") ||
      node.preprocessed ||
      unreadable === "incomplete"
    )
      return;
    if (unreadable) typeText(field, text);
    else writable(field).text = undefined;
  });
}
