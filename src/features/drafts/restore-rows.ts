import {
  anyText,
  candidateOf,
  fixedCount,
  fromTagged,
  inputOf,
  isBlank,
  keyOfItem,
  matchRows,
  mergeRows,
  rowEdits,
  rowNodeOf,
  sameFields,
  sourceOf,
  type Candidate,
  type Field,
  type Item,
} from "../../feature-api/core.js";
import { rowNames, storableItem } from "./capture.js";
import type { Entry } from "./format.js";
import { restore, type Restoring } from "./restore.js";

const decodeItem = ({ value, key }: Item | NonNullable<Entry["was"]> = {}): Item => ({
  value: fromTagged(value),
  key: fromTagged(key),
});

/** For each row that the app had given when the draft was stored, the row that it is now. */
function findListed(list: Field, { listed, rows = [], whole }: Entry): (Field | undefined)[] {
  const fixed = fixedCount(list.node);
  const given = list.base.source !== undefined;
  if (whole) {
    // Such a row is known by the id that is stored in it, or else by the place that it had.
    const found: (Field | undefined)[] = [];
    const byId = new Map(list.base.children.map((row) => [keyOfItem(list.node, storableItem(row)), row]));
    for (const { from, fields } of rows) {
      const id = fields?.id && anyText(fromTagged(fields.id.value));
      if (from !== undefined) found[from] = id ? byId.get(id) : list.base.children[from];
    }
    return found;
  }
  if (!listed || !given) return !listed && !given ? [...list.base.children] : [];

  const current = [...new Set([...list.base.children, ...list.children])].slice(fixed);
  const kept = new Set(rows.map(({ from }) => from));
  const candidates = listed.slice(fixed).map((stored, index): Candidate<number> => {
    const item = decodeItem(stored);
    return {
      row: fixed + index,
      standing: "listed",
      removed: !kept.has(fixed + index),
      keys: [keyOfItem(list.node, item)],
      values: () => [item.value],
    };
  });
  const found: (Field | undefined)[] = [];
  matchRows(list, current.map(storableItem), candidates).forEach(
    (from, index) => from !== undefined && (found[from] = current[index]),
  );
  return found;
}

/** Lays a draft's rows over a list's, each on the record that it belongs to. */
export function restoreRows(list: Field, entry: Entry, restoring: Restoring): void {
  const { node } = list;
  const { rows: stored, listed, whole } = entry;
  if (!Array.isArray(stored)) {
    for (const row of list.children) restore(row, undefined, restoring);
    return;
  }
  const fixed = fixedCount(node);
  const item = rowNodeOf(node);
  const mine = restoring.isMine(list);
  if (!list.children.length) restoring.edit.openSection(list);
  const positions = list.children.slice(0, fixed);
  positions.forEach((position, index) => restore(position, stored[index], restoring));
  if (!item) return;

  const found = findListed(list, entry);
  const named = new Map(list.children.map((row) => [rowNames.get(row), row]));
  const made: Field[] = [];
  const theirs = stored.slice(fixed).flatMap(({ from, added, key, ...inner }) => {
    const edits = Object.keys(inner).length ? inner : undefined;
    let row = from !== undefined ? found[from] : added === undefined ? undefined : named.get(added);
    if (!row) {
      // A row that the app has deleted stays only for its edits, and one that was removed here stays away.
      if (from !== undefined ? !edits && !key : mine && restoring.rows.has(added!)) return [];
      const was = decodeItem(from === undefined ? inner.was : listed?.[from]);
      made.push((row = restoring.edit.createRow(list, item, was.value, was.key)));
      rowNames.set(row, added ?? `made ${row.id}`);
      restoring.rows.set(rowNames.get(row)!, true);
    }
    if (row.keyField) restore(row.keyField, key, restoring);
    restore(row, edits, restoring);
    // A choice that is no longer listed cannot be ticked.
    return node.widget && item.kind === "choice" && (row.unreadable ?? isBlank(row)) && made.includes(row) ? [] : [row];
  });

  const base = list.base.children.slice(fixed);
  const before = found.filter((row) => row !== undefined);
  // An added row may have been saved after all, by a page that closed before the reply.
  const known = new Set(before);
  const fresh = whole ? [] : base.filter((row) => !known.has(row));
  const twins = matchRows(
    list,
    fresh.map((row) => ({ value: sourceOf(row) })),
    node.kind === "record" ? [] : made.map((row) => candidateOf(row, "new", [inputOf])),
  );
  const kept = theirs.filter((row) => !twins.includes(row));
  const drafted = whole ? kept : mergeRows(kept, base, rowEdits(before, kept), () => true);

  const shown = list.children.slice(fixed);
  const own = rowEdits(base, shown);
  for (const row of own.added)
    if (restoring.rows.get(rowNames.get(row) ?? "") && !restoring.isMine(row)) own.added.delete(row);
  const rows = mine ? mergeRows(shown, drafted, own, (row) => restoring.isMine(row)) : drafted;
  for (const row of rowEdits([...made, ...base], rows).removed) restoring.edit.setRemoved(row, true);
  if (node.kind === "tuple" ? rows.length || shown.length : !sameFields(rows, shown) || made.length)
    restoring.edit.changeRows(list, [...positions, ...rows]);
}
