import { isContainer } from "../schema/nodes.js";
import { branchOf, shownRows, type Field } from "./field.js";
import { escapeKey } from "./names.js";
import { hasKeys, same, writeKey, type Plain } from "./plain.js";
import { anyText } from "./text.js";

type ValueOf = (field: Field) => unknown;

/** The schema will give this very default again, so the form can leave it to the schema, which may not check it. */
export const leavesToDefault = ({ defaulted, node }: Field): boolean =>
  defaulted !== undefined && node.trustsDefault && same(defaulted.value, node.defaultValue?.());

/** Whether a key with no value is left out, rather than set to `undefined`. */
export const dropsKey = (child: Field): boolean =>
  child.leftOut || child.node.optional || child.node.defaultValue !== undefined;

function assembleObject(field: Field, valueOf: ValueOf, withExtras: boolean): Plain {
  const object: Plain = withExtras ? { ...(field.extras as Plain | undefined) } : {};
  for (const child of field.children) {
    const value = child.leftOut ? undefined : valueOf(child);
    if (child.key === undefined) Object.assign(object, value);
    else if (value !== undefined || !dropsKey(child)) writeKey(object, child.key, value);
    // Zod would find the inherited `constructor` or `toString` in place of the absent key.
    else if (child.key in Object.prototype) Object.setPrototypeOf(object, null);
  }
  return object;
}

/** Builds a present container's value from those of its children. */
export function assemble(field: Field, valueOf: ValueOf, withExtras = true): unknown {
  const { node, children } = field;
  if (node.kind === "object") return assembleObject(field, valueOf, withExtras);
  if (node.kind === "union") return valueOf(branchOf(field)!);
  if (node.kind === "tuple") {
    const items = children.map((child) => (child.leftOut ? undefined : valueOf(child)));
    while (!field.extras && items.length && items.at(-1) === undefined && dropsKey(children[items.length - 1]!))
      items.pop();
    return [...items, ...((field.extras as unknown[] | undefined) ?? [])];
  }
  const rows = shownRows(field);
  if (node.kind === "list")
    return node.set ? new Set(rows.map((row) => valueOf(row))) : rows.map((row) => valueOf(row));
  const entries = rows.map((row) => [valueOf(row.keyField!), valueOf(row)] as const);
  return node.kind === "record" && node.map
    ? new Map(entries)
    : Object.fromEntries(entries.map(([key, value]) => [anyText(key), value]));
}

/** A field's answer as the schema's input, defaults filled in. Answers that are left out are absent. */
export const inputOf = (field: Field): unknown =>
  isContainer(field.node) && field.present ? assemble(field, inputOf) : field.value;

/** A field's answer as react-hook-form holds it: odd keys escaped, sets as arrays and maps as objects. */
export function storedValue(field: Field): unknown {
  const { node, children } = field;
  if (!isContainer(node)) return field.value;
  if (!field.present) return node.kind === "union" ? (field.extras ?? field.value) : field.value;
  if (node.kind === "union") return storedValue(branchOf(field)!);
  if (node.kind === "list" || node.kind === "tuple")
    return [...children.map(storedValue), ...((field.extras as unknown[] | undefined) ?? [])];

  const object: Plain = {};
  if (hasKeys(field.extras)) for (const [key, value] of Object.entries(field.extras)) object[escapeKey(key)] = value;
  for (const child of children) {
    if (child.segment) object[child.segment] = storedValue(child);
    else Object.assign(object, storedValue(child));
  }
  return object;
}

/** The whole form as react-hook-form holds it. */
export function storedValues(root: Field): Plain {
  const value = storedValue(root);
  return root.segment ? { [root.segment]: value } : hasKeys(value) ? value : {};
}
