import { canBeAbsent, isContainer, type LeafNode, type UnionNode } from "../../schema/nodes.js";
import { hasKeys, isPlain, readKey, same } from "../../values/objects.js";
import { readGiven } from "../../values/text/read-given.js";
import { readText } from "../../values/text/text.js";
import { chooseBranch } from "../../values/tree/branches.js";
import { hasEdits, hasRows, markEdited, setValue } from "../../values/tree/content.js";
import { assign, setSection, typeText } from "../../values/tree/edit.js";
import { branchOf, type Field } from "../../values/tree/field.js";
import { load, openSection } from "../../values/tree/load.js";
import { fromTagged } from "../../values/wire/tagged-json.js";
import { isNeverStored } from "./capture.js";
import type { Entry } from "./format.js";
import { restoreRows } from "./restore-rows.js";

export interface Restoring {
  /** Picks the fields that were edited on this page, and the containers around them. These stay as they are. */
  isMine(field: Field): boolean;
  /** Takes back a field's edits. */
  revert(field: Field): void;
  /** The added rows that have been on this page, by name. One that a draft brought is `true`. */
  rows: Map<string, boolean>;
}

/**
 * Lays a draft's edits over a field's base, in place of those of any draft before it. Whatever no longer fits the
 * schema is passed over, and the rest returns.
 */
export function restore(field: Field, given: Entry | null | undefined, restoring: Restoring): void {
  const { node } = field;
  const mine = restoring.isMine(field);
  if ((isNeverStored(field) && !given) || node.kind === "constant" || (mine && !isContainer(node))) return;
  if (!isPlain(given) && !mine) return void (hasEdits(field) && restoring.revert(field));
  const entry: Entry = given ?? {};
  if (entry.was && !mine && !isInBase(field)) load(field, fromTagged(entry.was.value));

  if (node.kind === "object") restoreObject(field, entry, restoring);
  else if (node.kind === "union") restoreUnion(field, entry, restoring);
  else if (isContainer(node)) restoreRows(field, entry, restoring);
  else restoreLeaf(field, node, entry);
  if (isContainer(node) && node.kind !== "union" && !mine && canBeAbsent(node) && (entry.absent ?? entry.opened)) {
    setSection(field, !entry.absent);
    if (entry.absent && entry.value === null && node.nullable) setValue(field, null);
  }
}

/** Rows are given what they started with as they are made. */
const isInBase = (field: Field): boolean => {
  const parent = field.parent!;
  return hasRows(parent) || (parent.base.present && parent.base.children.includes(field));
};

function restoreLeaf(field: Field, node: LeafNode, { value: stored, text, unread }: Entry): void {
  const { region } = field.tree;
  if (stored === undefined && !unread) return;
  const value = fromTagged(stored);
  const reading = readGiven(node, value, region);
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
  else if (value === null && node.nullable) {
    // A saved answer was cleared, even if the app has yet to load that answer.
    setValue(field, null);
    markEdited(field);
  } else assign(field, value);
}

function restoreObject(field: Field, { fields = {}, unions, extras }: Entry, restoring: Restoring): void {
  if (!field.children.length && (unions ?? Object.keys(fields).length)) openSection(field);
  let union = 0;
  for (const child of field.children)
    restore(
      child,
      child.key === undefined ? unions?.[union++] : (readKey(fields, child.key) as Entry | undefined),
      restoring,
    );
  const stored = fromTagged(extras);
  if (field.node.kind !== "object" || !field.node.loose || !hasKeys(stored)) return;
  field.extras = { ...field.extras, ...stored };
  field.touch();
}

function restoreUnion(field: Field, entry: Entry, restoring: Restoring): void {
  const { branches } = field.node as UnionNode;
  const isBranch = (value: unknown): boolean => branches.some((branch) => branch.value === value);
  const before = field.children[0]!.value;
  const entries = new Map((entry.branches ?? []).map(([value, inner]) => [fromTagged(value), inner]));
  if (entry.chosen === undefined && !entry.absent && !entries.size)
    return void (field.present && restore(branchOf(field)!, undefined, restoring));

  for (const [value, inner] of entries) {
    if (!isBranch(value)) continue;
    chooseBranch(field, value, false);
    restore(branchOf(field)!, inner, restoring);
  }
  const chosen = fromTagged(entry.chosen);
  const takes = !restoring.isMine(field) && (entry.absent ?? (entry.chosen !== undefined && isBranch(chosen)));
  chooseBranch(field, takes ? chosen : before, false);
  if (takes && entry.absent && entry.value === null && field.node.nullable) setValue(field, null);
  markEdited(field);
}
