import type { ObjectNode } from "../schema/nodes.js";
import type { Field } from "./field.js";
import { createField, load, setChildren, type LoadMode } from "./load.js";
import { escapeKey, unescapeKey } from "./names.js";
import { readKey, same, writeKey, type Plain } from "./plain.js";

/** A key's value, whether the object is the schema's input or react-hook-form's copy of it. */
export function givenAt(given: Plain, key: string): unknown {
  const value = readKey(given, key);
  return value === undefined ? readKey(given, escapeKey(key)) : value;
}

export function loadObject(field: Field, given: Plain = {}, mode: LoadMode): void {
  const node = field.node as ObjectNode;
  const known = (field.known ??= new Map<unknown, Field>());
  const children: Field[] = [];
  const place = (id: unknown, value: unknown, create: () => Field): void => {
    let child = known.get(id);
    if (child) load(child, value, mode);
    else known.set(id, (child = create()));
    children.push(child);
  };

  for (const [key, child] of node.fields) {
    const value = givenAt(given, key);
    place(key, value, () => createField(child, field, key, escapeKey(key), value));
  }
  let extras: Plain | undefined;
  for (const name of Object.keys(given)) {
    const key = unescapeKey(name);
    if (!node.fields.has(key) && given[name] !== undefined) writeKey((extras ??= {}), key, given[name]);
  }
  for (const [index, union] of node.unions.entries())
    place(index, extras, () => createField(union, field, undefined, "", extras));

  // The unions beside an object's keys have taken whatever it does not declare.
  if (node.unions.length) extras = undefined;
  if (!same(extras, field.extras)) field.touch();
  field.extras = extras;
  setChildren(field, children);
}

/** Gives an absent section its fields, without making it present. */
export const openObject = (field: Field): void => loadObject(field, undefined, "fresh");
