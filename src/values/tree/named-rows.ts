import { isContainer, itemNodeOf } from "../../schema/nodes.js";
import { getOrMake } from "../objects.js";
import { isBlank } from "./blank.js";
import { writable, type Field } from "./field.js";
import { findField, nearestByName } from "./find.js";
import { createRow } from "./load.js";
import { escapeKey, unescapeKey } from "./names.js";

const placed = new WeakMap<Field, Map<string, Field>>();

/**
 * The field at a name that a layout gives, which may lead through a key of a record. That key's row is made if need be,
 * and is in the record only while it has an answer.
 */
export function placeField(root: Field, name: string): Field | undefined {
  const { field, exact } = nearestByName(root, name);
  if (exact && !field.keyField) return field;
  const record = exact ? field.parent! : field;
  if (record.node.kind !== "record") return undefined;

  const rows = getOrMake(placed, record, () => new Map<string, Field>());
  const rest = name.slice(record.name ? record.name.length + 1 : 0);
  const [segment = ""] = isContainer(record.node.item) ? rest.split(".") : [rest];
  const key = exact ? field.key! : unescapeKey(segment);
  const kept = rows.get(key);
  // A row that the server has dropped must not show its old answer.
  const row = exact
    ? field
    : kept && isBlank(kept)
      ? kept
      : createRow(record, itemNodeOf(record.node, key), undefined, key);
  if (!exact) Object.assign(row, { key, segment: escapeKey(key), removed: true });
  writable(row).placed = true;
  rows.set(key, row);
  return exact || rest === segment ? row : findField(row, rest.slice(segment.length + 1));
}
