import { canBeAbsent, type UnionNode } from "../../schema/nodes.js";
import { hasKeys, same } from "../objects.js";
import { meansBlank } from "../text/read-given.js";
import { anyText } from "../text/text.js";
import { blankValue, isBlank } from "./blank.js";
import {
  eachField,
  EMPTY,
  enlist,
  touch,
  writable,
  type Base,
  type Content,
  type Field,
  type Unreadable,
} from "./field.js";
import { escapeKey, escapeRepeat, givenAt, KEYS } from "./names.js";

/*
 * Changing what a field shows, and telling it from the field's base. No flag says that a field is edited: an edit is
 * a difference between the two, so there is nothing to fall out of step.
 */

/** Sets a leaf's content, or what an absent container stands for. */
export function setValue(field: Field, value: unknown, text?: string, unreadable?: Unreadable): void {
  if (field.unreadable !== unreadable || !same(field.value, value)) touch(field);
  else if (field.text !== text) field.tree.restyled.add(field);
  writable(field).value = value;
  writable(field).text = text;
  writable(field).unreadable = unreadable;
}

export function setPresent(field: Field, present: boolean): void {
  if (field.present !== present) touch(field);
  writable(field).present = present;
  if (present) setValue(field, undefined);
}

export const sameFields = (a: readonly Field[], b: readonly Field[]): boolean =>
  a === b || (a.length === b.length && a.every((field, index) => field === b[index]));

export function setChildren(field: Field, children: readonly Field[]): void {
  if (sameFields(field.children, children)) return;
  writable(field).children = children;
  touch(field);
}

/** Takes a row off the form, or brings it back. */
export function setRemoved(row: Field, removed: boolean): void {
  eachField(row, (field) => {
    writable(field).removed = removed;
    if (!removed) enlist(field);
  });
}

/** Makes these the rows, and names each after its position or key. */
export function setRows(list: Field, rows: readonly Field[]): void {
  const kept = new Set(rows);
  for (const row of list.children) if (!kept.has(row)) setRemoved(row, true);

  const repeats = new Map<string, number>();
  for (const [index, row] of rows.entries()) {
    if (row.removed && !list.removed) setRemoved(row, false);
    const key = row.keyField ? anyText(row.keyField.value) : String(index);
    const nth = repeats.get(key) ?? 0;
    if (row.keyField) repeats.set(key, nth + 1);
    const segment = nth ? escapeRepeat(key, nth) : escapeKey(key);
    const moved = row.position !== index;
    writable(row).position = index;
    if (row.keyField) writable(row.keyField).position = index;
    if (row.segment === segment && !moved) continue;
    if (row.segment) eachField(row, (field) => void list.tree.renamed.add(field));
    writable(row).key = key;
    writable(row).segment = segment;
    if (row.keyField) writable(row.keyField).segment = `${KEYS}.${segment}`;
  }
  if (list.node.kind === "record") writable(list).known = new Map(rows.map((row) => [row.segment, row]));
  setChildren(list, rows);
}

export const hasRows = ({ node: { kind } }: Field): boolean => kind === "list" || kind === "record" || kind === "tuple";

/** What a union's chooser holds, which follows from the union's own content. */
function chosenIn({ node, known }: Field, { children: [, branch], extras }: Content): Base {
  const { tag, chooser } = node as UnionNode;
  for (const [value, each] of known ?? []) if (each === branch) return { ...EMPTY, value };
  const value = tag !== undefined && hasKeys(extras) ? givenAt(extras, tag) : undefined;
  return meansBlank(chooser, value) ? EMPTY : { ...EMPTY, value, unreadable: "type" };
}

/** Puts content on screen. Text that means that value already stays as typed, and so does the caret. */
export function show(field: Field, content: Content): void {
  const { value, unreadable, present, children, extras, defaulted } = content;
  if (field.node.kind === "union") show(children[0]!, chosenIn(field, content));
  if (hasRows(field)) setRows(field, children);
  // An absent section keeps the fields that it has been given.
  else if (children.length) setChildren(field, children);
  if (!same(extras, field.extras) || !defaulted !== !field.defaulted) touch(field);
  writable(field).extras = extras;
  writable(field).defaulted = defaulted;
  setPresent(field, present);
  setValue(
    field,
    value,
    field.unreadable === unreadable && same(field.value, value) ? field.text : undefined,
    unreadable,
  );
}

export const copyContent = ({ value, unreadable, defaulted, present, children, extras }: Content): Content => ({
  value,
  unreadable,
  defaulted,
  present,
  children,
  extras,
});

/** Whether two contents are the same answer, or the same branch or presence of a section. Rows are left aside. */
export const sameAnswer = (field: Field, a: Content, b: Content): boolean =>
  a.present === b.present &&
  a.unreadable === b.unreadable &&
  same(a.value, b.value) &&
  (field.node.kind !== "union" || a.children[1] === b.children[1]);

export const sameContent = (field: Field, a: Content, b: Content): boolean =>
  sameAnswer(field, a, b) &&
  (!hasRows(field) || !a.present || sameFields(a.children, b.children)) &&
  (field.node.kind === "union" && a.present ? true : same(a.extras, b.extras));

export function setBase(field: Field, base: Base): void {
  if (field.base !== EMPTY && !sameContent(field, field.base, base)) field.tree.rebased++;
  writable(field).base = base;
  if (field.node.kind === "union") writable(base.children[0]!).base = chosenIn(field, base);
}

/** Whether the field itself differs from its base. */
export const isEdited = (field: Field): boolean => !sameContent(field, field, field.base);

/** Whether a test holds for a field, or for any field in it whose value counts. */
export const anyField = (field: Field, test: (field: Field) => boolean): boolean =>
  test(field) ||
  (field.keyField !== undefined && test(field.keyField)) ||
  (field.present && field.children.some((child) => !child.leftOut && anyField(child, test)));

export const hasEdits = (field: Field): boolean => anyField(field, isEdited);

/** An edit counts for every container around it: none is still its default, and none is still absent. */
export function markEdited(field: Field): void {
  for (const each of field.lineage) {
    if (each.defaulted) touch(each);
    writable(each).defaulted = undefined;
    if (each.placed && field.key !== undefined) {
      const others = each.parent!.children.filter((row) => row !== each);
      const answered = each.node.kind === "boolean" || !isBlank(each);
      if (answered === each.removed) setRows(each.parent!, answered ? [...others, each] : others);
    }
    if (each === field || each.node.kind === "union") continue;
    // A range has no Remove button, so it goes when both of its ends are cleared.
    writable(each).implied ||= (!each.present || each.node.widget === "dateRange") && canBeAbsent(each.node);
    const present = !(each.implied && each.children.every((child) => child.node.meta.compute ?? isBlank(child)));
    setPresent(each, present);
    if (!present) setValue(each, blankValue(each.node, each.given));
  }
  if (field.parent?.node.kind === "record" && field.key === undefined) {
    setRows(field.parent, field.parent.children);
    touch(field.parent);
  }
}
