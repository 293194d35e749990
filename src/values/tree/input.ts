import { isContainer } from "../../schema/nodes.js";
import { hasKeys, same, writeKey, writeKeys, type Plain } from "../objects.js";
import { anyText } from "../text/text.js";
import { branchOf, SHOWN, shownRows, variantsOf, type Content, type Field } from "./field.js";
import { toFileList } from "./file-list.js";
import { escapeKey } from "./names.js";

type ValueOf = (field: Field) => unknown;

/** The schema will give this very default again, so the form can leave it to the schema, which may not check it. */
export const leavesToDefault = ({ defaulted, node }: Field): boolean =>
  defaulted !== undefined && node.trustsDefault && same(defaulted.value, node.defaultValue?.());

/** Whether a key with no value is left out, rather than set to `undefined`. */
export const dropsKey = (child: Field): boolean =>
  child.leftOut || child.node.optional || child.node.defaultValue !== undefined;

function assembleObject(children: readonly Field[], valueOf: ValueOf, extras: Content["extras"]): Plain {
  const object: Plain = { ...(extras as Plain | undefined) };
  for (const child of children) {
    const value = child.leftOut ? undefined : valueOf(child);
    if (child.key === undefined) writeKeys(object, value);
    else if (value !== undefined || !dropsKey(child)) writeKey(object, child.key, value);
    // Zod would find the inherited `constructor` or `toString` in place of the absent key.
    else if (child.key in Object.prototype) Object.setPrototypeOf(object, null);
  }
  return object;
}

/** Builds a present container's value from those of its children. */
export function assemble(field: Field, valueOf: ValueOf, withExtras = true): unknown {
  const { node, children } = field;
  if (node.kind === "object") return assembleObject(children, valueOf, withExtras ? field.extras : undefined);
  if (node.kind === "union") return valueOf(branchOf(field)!);
  if (node.kind === "tuple") {
    const items = children.map((child) => (child.leftOut ? undefined : valueOf(child)));
    while (!field.extras && items.length && items.at(-1) === undefined && dropsKey(children[items.length - 1]!))
      items.pop();
    return [...items, ...((field.extras as unknown[] | undefined) ?? [])];
  }
  const rows = shownRows(field);
  if (node.kind === "list" && node.files) return toFileList(rows.map((row) => valueOf(row)));
  if (node.kind === "list")
    return node.set ? new Set(rows.map((row) => valueOf(row))) : rows.map((row) => valueOf(row));
  const entries = rows.map((row) => [valueOf(row.keyField!), valueOf(row)] as const);
  return node.kind === "record" && node.map
    ? new Map(entries)
    : Object.fromEntries(entries.map(([key, value]) => [anyText(key), value]));
}

/** A leaf's answer, or what an absent container stands for. Typed text that cannot be read is no answer yet. */
export const answerIn = (field: Field, { value, unreadable }: Content = field): unknown =>
  unreadable && !(field.base.unreadable && same(value, field.base.value)) ? undefined : value;

/** A field's answer as the schema's input, defaults filled in. Answers that are left out are absent. */
export const inputOf = (field: Field): unknown =>
  isContainer(field.node) && field.present ? assemble(field, inputOf) : answerIn(field);

/** As `inputOf`, but with text that cannot be read as it was typed. */
export const typedInput = (field: Field): unknown => (field.present ? assemble(field, typedInput) : field.value);

/** A present container as plain data, hidden answers included: sets as arrays and maps as objects. */
export function plainValue(
  { node }: Field,
  { children, extras }: Content,
  valueOf: ValueOf,
  keyOf: (key: string, child?: Field) => string,
): unknown {
  if (node.kind === "union") return valueOf(children[1]!);
  if (node.kind === "list" || node.kind === "tuple")
    return [...children.map((child) => valueOf(child)), ...((extras as unknown[] | undefined) ?? [])];

  const object: Plain = {};
  if (hasKeys(extras)) for (const [key, value] of Object.entries(extras)) writeKey(object, keyOf(key), value);
  for (const child of children) {
    if (child.key === undefined) writeKeys(object, valueOf(child));
    else writeKey(object, keyOf(child.keyField ? anyText(valueOf(child.keyField)) : child.key, child), valueOf(child));
  }
  return object;
}

/** A field's answer as react-hook-form holds it, with odd keys escaped. */
export function storedValue(field: Field, layer = SHOWN): unknown {
  const content = layer(field);
  if (!content.present) return (field.node.kind === "union" && content.extras) || answerIn(field, content);
  return plainValue(
    field,
    content,
    (child) => storedValue(child, layer),
    (key, child) => (child && content === field ? child.segment : escapeKey(key)),
  );
}

/** What the app gave for a field, with what saves have made of it since. Loading it again changes nothing. */
export function sourceOf(field: Field): unknown {
  const { base, node } = field;
  if (!base.present || base.source === undefined || node.meta.compute) return base.source;
  // Another variant of the field may take this as it is.
  if (variantsOf(node) && (base.source === null || base.source === "")) return base.source;
  return node.kind === "record" && node.map
    ? new Map(base.children.map((row) => [sourceOf(row.keyField!), sourceOf(row)]))
    : plainValue(field, base, sourceOf, (key) => key);
}

/** The whole form as react-hook-form holds it. */
export function storedValues(root: Field, layer = SHOWN): Plain {
  const value = storedValue(root, layer);
  return root.segment ? { [root.segment]: value } : hasKeys(value) ? value : {};
}
