import {
  fixedCount,
  hasEdits,
  isActive,
  isBlank,
  isContainer,
  isEdited,
  isSecret,
  isSecretKey,
  nodesAtKey,
  pickedNode,
  plainValue,
  rowKeyIn,
  same,
  sameAnswer,
  sameFields,
  toTagged,
  type Field,
  type Item,
  type Plain,
} from "../../feature-api/core.js";
import type { Entry } from "./format.js";

const encode = (value: unknown): unknown => toTagged(value, { omits: isSecretKey });

export const isNeverStored = (field: Field): boolean =>
  isSecret(field) || (pickedNode(field.node).kind === "file" && field.node.widget === "file");

/** What the app gave for a field, without its secrets, nor the keys that would never be submitted. */
function storableSource(field: Field): unknown {
  const { base, node, parent } = field;
  if (isNeverStored(field) || node.meta.compute) return undefined;
  if (!base.present || base.source === undefined) return base.source;
  const extras = node.kind === "object" && !node.loose ? undefined : base.extras;
  const value = plainValue(field, { ...base, extras }, storableSource, (key) => key);
  const name = parent?.node.kind === "list" ? rowKeyIn(parent.node, base.source) : undefined;
  const undeclared = name !== undefined && !nodesAtKey(node, name).length;
  return undeclared ? { ...(value as Plain), [name]: (base.source as Plain)[name] } : value;
}

export const storableItem = (row: Field): Item => ({
  value: storableSource(row),
  key: row.keyField && storableSource(row.keyField),
});

const encodeItem = ({ value, key }: Item): Item => ({
  value: value === undefined ? undefined : encode(value),
  key: key === undefined ? undefined : encode(key),
});

/** The names of added rows. */
export const rowNames = new WeakMap<Field, string>();

export interface Capturing {
  /** A field that a running save carries is stored even if it is back at its base, which may not stay that. */
  isSaving(field: Field): boolean;
  /** Gathers the edited fields whose answers cannot be stored. */
  lost: Field[];
  /** Gathers the names of added rows. */
  rows: Map<string, boolean>;
}

/** A field's edits, or `undefined` if it has none. Whatever else the form shows comes fresh from the app. */
export function capture(field: Field, capturing: Capturing): Entry | undefined {
  const { node, text, unreadable, base } = field;
  if (node.meta.compute) return undefined;
  // A browser tells nobody what is in a half-typed date.
  if (isNeverStored(field) || field.value instanceof Blob || unreadable === "incomplete") {
    if (hasEdits(field) && !isBlank(field) && isActive(field)) capturing.lost.push(field);
    if (unreadable !== "incomplete" || isNeverStored(field)) return undefined;
  }
  if (!isContainer(node)) {
    if (node.kind === "constant" || !(isEdited(field) || capturing.isSaving(field))) return undefined;
    if (unreadable && unreadable !== "incomplete") return text === undefined ? undefined : { text, unread: true };
    // JSON may hold secrets, which are left out of its value.
    return { value: encode(field.value), text: (node.widget !== "json" && text) || undefined };
  }

  const parts =
    node.kind === "union"
      ? captureUnion(field, capturing)
      : node.kind === "object"
        ? captureObject(field, capturing)
        : captureRows(field, capturing);
  if (!parts && sameAnswer(field, field, base)) return undefined;
  if (field.present) return { ...parts, opened: base.present || node.kind === "union" ? undefined : true };
  return sameAnswer(field, field, base)
    ? parts
    : { ...parts, absent: true, value: unreadable ? undefined : encode(field.value) };
}

/** A part that is not among the app's values has to bring what it started with. */
function captureApart(field: Field, capturing: Capturing): Entry {
  const was = storableItem(field);
  return {
    ...capture(field, capturing),
    was: was.value === undefined && was.key === undefined ? undefined : encodeItem(was),
  };
}

function captureObject(field: Field, capturing: Capturing): Entry | undefined {
  const { node, children, base, extras } = field;
  const entries = children.map((child) => {
    const apart = field.present && !base.present && child.base.source !== undefined;
    return apart ? captureApart(child, capturing) : capture(child, capturing);
  });
  const ownExtras = node.kind === "object" && node.loose && !same(extras, base.extras);
  if (!entries.some(Boolean) && !ownExtras) return undefined;
  const unions = entries.filter((_, index) => children[index]!.key === undefined).map((entry) => entry ?? null);
  return {
    fields: Object.fromEntries(
      children.flatMap(({ key }, index) => (key === undefined || !entries[index] ? [] : [[key, entries[index]]])),
    ),
    unions: unions.length ? unions : undefined,
    extras: ownExtras ? encode(extras) : undefined,
  };
}

function captureUnion(field: Field, capturing: Capturing): Entry | undefined {
  const [chooser, shown] = field.children;
  const branches = [...(field.known ?? [])].flatMap(([value, branch]): [unknown, Entry][] => {
    const entry =
      branch === shown && branch !== field.base.children[1]
        ? captureApart(branch, capturing)
        : capture(branch, capturing);
    return entry ? [[encode(value), entry]] : [];
  });
  const chosen = shown && (isEdited(field) || hasEdits(shown)) ? encode(chooser!.value) : undefined;
  return branches.length || chosen !== undefined ? { chosen, branches } : undefined;
}

function captureRows(list: Field, capturing: Capturing): Entry | undefined {
  const { node, children, base } = list;
  const places = new Map(base.children.map((row, index) => [row, index]));
  const edited = new Set<Field>();
  const rows = children.map((row, index): Entry => {
    const from = places.get(row);
    const key = row.keyField && capture(row.keyField, capturing);
    if (from === undefined && index >= fixedCount(node)) {
      if (!rowNames.has(row)) {
        const name = Math.random().toString(36).slice(2);
        rowNames.set(row, name);
        capturing.rows.set(name, false);
      }
      return { ...captureApart(row, capturing), key, added: rowNames.get(row) };
    }
    const entry = capture(row, capturing);
    if (entry ?? key) edited.add(row);
    return { ...entry, key, from };
  });
  if (!edited.size && sameFields(children, base.children)) return undefined;

  const listed = base.children.map((row) => {
    const item = storableItem(row);
    if (edited.has(row)) return encodeItem(item);
    // A key is all that it takes to know a row that has no edit.
    const name = rowKeyIn(node, item.value);
    return encodeItem(
      row.keyField
        ? { key: item.key, value: undefined }
        : name
          ? { value: { [name]: (item.value as Plain)[name] } }
          : item,
    );
  });
  return { rows, listed: base.source === undefined ? undefined : listed };
}
