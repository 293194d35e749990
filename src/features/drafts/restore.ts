import {
  branchOf,
  canBeAbsent,
  copyContent,
  fromTagged,
  hasEdits,
  hasKeys,
  hasRows,
  isContainer,
  isPlain,
  readGiven,
  readKey,
  readText,
  same,
  type Editor,
  type Field,
  type FormEditor,
  type LeafNode,
  type UnionNode,
} from "../../feature-api/core.js";
import { isNeverStored } from "./capture.js";
import type { Entry } from "./format.js";
import { restoreRows } from "./restore-rows.js";

export interface Restoring {
  /** Picks the fields that were edited on this page, and the containers around them. These stay as they are. */
  isMine(field: Field): boolean;
  edit: FormEditor;
  /** The added rows that have been on this page, by name. One that a draft brought is `true`. */
  rows: Map<string, boolean>;
}

/**
 * Lays a draft's edits over a field's base, in place of those of any draft before it. Whatever no longer fits the
 * schema is passed over, and the rest returns.
 */
export function restore(field: Field, given: Entry | null | undefined, restoring: Restoring): void {
  const { node } = field;
  const { edit } = restoring;
  const mine = restoring.isMine(field);
  if ((isNeverStored(field) && !given) || node.kind === "constant" || (mine && !isContainer(node))) return;
  if (!isPlain(given) && !mine) return void (hasEdits(field) && edit.live.revert(field));
  const entry: Entry = given ?? {};
  if (entry.was && !mine && !isInBase(field)) edit.load(field, fromTagged(entry.was.value));

  // A layout that has not mounted yet may edit this container as one value, such as JSON.
  const whole = isContainer(node) && !entry.absent && fromTagged(entry.value);
  if (node.kind === "list" || node.kind === "tuple" ? Array.isArray(whole) : isPlain(whole))
    return void (mine || edit.assign(field, whole));
  if (node.kind === "object") restoreObject(field, entry, restoring);
  else if (node.kind === "union") restoreUnion(field, entry, restoring);
  else if (isContainer(node)) restoreRows(field, entry, restoring);
  else restoreLeaf(edit, field, node, entry);
  if (isContainer(node) && node.kind !== "union" && !mine && canBeAbsent(node) && (entry.absent ?? entry.opened)) {
    edit.setSection(field, !entry.absent);
    if (entry.absent && entry.value === null && node.nullable) edit.setValue(field, null);
  }
}

/** Rows are given what they started with as they are made. */
const isInBase = (field: Field): boolean => {
  const parent = field.parent!;
  return hasRows(parent) || (parent.base.present && parent.base.children.includes(field));
};

function restoreLeaf(edit: Editor, field: Field, node: LeafNode, { value: stored, text, unread }: Entry): void {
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
    if (typeof text === "string") edit.typeText(field, text);
  } else if (unread || reading.kind === "unreadable") return;
  else if (field.defaulted && same(field.value, value)) return;
  else if (value === null && node.nullable) {
    // A saved answer was cleared, even if the app has yet to load that answer.
    edit.setValue(field, null);
    edit.markEdited(field);
  } else edit.assign(field, value);
}

function restoreObject(field: Field, { fields = {}, unions, extras }: Entry, restoring: Restoring): void {
  if (!field.children.length && (unions ?? Object.keys(fields).length)) restoring.edit.openSection(field);
  let union = 0;
  for (const child of field.children)
    restore(
      child,
      child.key === undefined ? unions?.[union++] : (readKey(fields, child.key) as Entry | undefined),
      restoring,
    );
  const stored = fromTagged(extras);
  if (field.node.kind !== "object" || !field.node.loose || !hasKeys(stored)) return;
  restoring.edit.show(field, { ...copyContent(field), extras: { ...field.extras, ...stored } });
}

function restoreUnion(field: Field, entry: Entry, restoring: Restoring): void {
  const { edit } = restoring;
  const { branches } = field.node as UnionNode;
  const isBranch = (value: unknown): boolean => branches.some((branch) => branch.value === value);
  const before = field.children[0]!.value;
  const entries = new Map((entry.branches ?? []).map(([value, inner]) => [fromTagged(value), inner]));
  if (entry.chosen === undefined && !entry.absent && !entries.size)
    return void (field.present && restore(branchOf(field)!, undefined, restoring));

  for (const [value, inner] of entries) {
    if (!isBranch(value)) continue;
    edit.chooseBranch(field, value, false);
    restore(branchOf(field)!, inner, restoring);
  }
  const chosen = fromTagged(entry.chosen);
  const takes = !restoring.isMine(field) && (entry.absent ?? (entry.chosen !== undefined && isBranch(chosen)));
  edit.chooseBranch(field, takes ? chosen : before, false);
  if (takes && entry.absent && entry.value === null && field.node.nullable) edit.setValue(field, null);
  edit.markEdited(field);
}
