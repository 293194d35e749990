import { isContainer, type LeafNode, type UnionNode } from "../../schema/nodes.js";
import { adopt } from "../../values/adopt.js";
import { chooseBranch } from "../../values/branches.js";
import { assign, markEdited, setSection, typeText } from "../../values/edit.js";
import type { Field } from "../../values/field.js";
import { childAt } from "../../values/find.js";
import { createRow } from "../../values/load-rows.js";
import { canBeAbsent, setValue } from "../../values/load.js";
import { hasKeys, isPlain, same } from "../../values/plain.js";
import { changeRows, fixedCount, rowNodeOf } from "../../values/rows.js";
import { fromTagged } from "../../values/tagged-json.js";
import { readText } from "../../values/text.js";
import { isNeverStored } from "./capture.js";
import type { Entry } from "./format.js";

/** Picks the fields that must stay as they are, having been edited on this page. */
type Keeps = (field: Field) => boolean;

/** Puts a draft's entry back. Whatever no longer fits the schema is passed over, and the rest returns. */
export function restore(field: Field, entry: Entry | null | undefined, keeps: Keeps): void {
  if (!isPlain(entry) || isNeverStored(field)) return;
  const { node } = field;
  if (node.kind === "object") restoreObject(field, entry, keeps);
  else if (node.kind === "union") restoreUnion(field, entry, keeps);
  else if (keeps(field) || node.kind === "constant") return;
  else if (isContainer(node)) restoreRows(field, entry);
  else restoreLeaf(field, node, entry);
}

function restoreLeaf(field: Field, node: LeafNode, { value: stored, text, unread }: Entry): void {
  const { region } = field.tree;
  if (stored === undefined && !unread) return;
  const value = fromTagged(stored);
  const reading = adopt(node, value, region);
  const typed = typeof text === "string" ? readText(node, text, region, value) : undefined;
  // Text that means the same here returns as it was typed. Under another locale or zone, the value counts.
  if (
    unread
      ? field.node.kind !== "choice" && field.node.kind !== "boolean"
      : typed?.kind === "value" && (reading.kind !== "value" || same(typed.value, reading.value))
  ) {
    if (typeof text === "string") typeText(field, text);
  } else if (unread || reading.kind === "unreadable") return;
  else if (field.defaulted && same(field.value, value)) return;
  else {
    // `null` is a saved answer that was cleared, even if the app has yet to load that answer.
    field.given ||= value === null;
    if (value === undefined && !field.given) setValue(field, field.node.optional ? undefined : field.value);
    assign(field, value);
  }
  field.reshaped = true;
}

function restorePresence(field: Field, entry: Entry): void {
  if (!canBeAbsent(field.node)) return;
  setSection(field, !entry.absent);
  if (entry.absent && entry.value === null && field.node.nullable) setValue(field, null);
}

function restoreObject(field: Field, entry: Entry, keeps: Keeps): void {
  if (!entry.fields || field.node.kind !== "object") return;
  for (const [key, inner] of Object.entries(entry.fields)) {
    const child = field.node.fields.has(key) ? childAt(field, key) : undefined;
    if (child) restore(child, inner, keeps);
  }
  const unions = field.children.slice(field.node.fields.size);
  unions.forEach((union, index) => restore(union, entry.unions?.[index], keeps));
  const extras = fromTagged(entry.extras);
  if (field.node.loose && hasKeys(extras)) field.extras = { ...extras, ...field.extras };
  if (!keeps(field)) restorePresence(field, entry);
}

function restoreUnion(field: Field, entry: Entry, keeps: Keeps): void {
  if (!entry.branches) return;
  const { branches } = field.node as UnionNode;
  const before = field.children[0]?.value;
  const chosen = keeps(field) ? before : entry.absent ? undefined : fromTagged(entry.chosen);
  const known = (value: unknown): boolean => branches.some((branch) => branch.value === value);
  for (const [stored, inner] of entry.branches) {
    const value = fromTagged(stored);
    if (!known(value)) continue;
    chooseBranch(field, value, false);
    restore(field.children[1]!, inner, keeps);
  }
  field.given ||= entry.value === null;
  chooseBranch(field, known(chosen) || entry.absent ? chosen : before, false);
  markEdited(field);
}

function restoreRows(field: Field, entry: Entry): void {
  if (!Array.isArray(entry.rows)) return;
  const { node, children } = field;
  const fixed = fixedCount(node);
  const item = rowNodeOf(node);
  if (node.kind === "tuple" && !children.length) setSection(field, true);
  const loaded = new Map(field.children.map((row) => [row.origin, row]));

  const rows = entry.rows.slice(fixed).flatMap((inner) => {
    if (
      !item ||
      (field.node.widget &&
        item.kind === "choice" &&
        adopt(item, fromTagged(inner.value), field.tree.region).kind !== "value")
    )
      return [];
    // The app's own row still has what a draft never holds, such as a saved secret, if it is the same record.
    const own = inner.from === undefined ? undefined : loaded.get(inner.from);
    const id = own?.node.kind === "object" ? childAt(own, "id") : undefined;
    const row =
      own && (!id || same(id.value, fromTagged(inner.fields?.id?.value))) ? own : createRow(field, item, undefined);
    loaded.delete(inner.from);
    if (row.keyField) restore(row.keyField, inner.key, () => false);
    restore(row, inner, () => false);
    return [row];
  });
  field.children.slice(0, fixed).forEach((position, index) => restore(position, entry.rows?.[index], () => false));
  changeRows(field, [...field.children.slice(0, fixed), ...rows]);
  restorePresence(field, entry);
}
