import { isContainer } from "../../schema/nodes.js";
import type { Field } from "../../values/field.js";
import { pickedNode } from "../../values/options.js";
import { isSecret, isSecretKey } from "../../values/secrets.js";
import { toTagged } from "../../values/tagged-json.js";
import type { Entry } from "./format.js";

const encode = (value: unknown): unknown => toTagged(value, { omits: isSecretKey });

export const isNeverStored = (field: Field): boolean =>
  isSecret(field) || (pickedNode(field.node).kind === "file" && field.node.widget === "file");

/**
 * What a draft keeps of a field: what was edited, so that the rest comes fresh from the app. Rows are kept `whole`,
 * since the app's list may be another by then.
 */
export function capture(field: Field, whole = false): Entry | undefined {
  const { node, children, text, unreadable } = field;
  if (!(whole || field.edited) || isNeverStored(field) || field.value instanceof Blob || node.kind === "constant")
    return undefined;
  if (!isContainer(node)) {
    // A browser tells nobody what is in a half-typed date.
    if (unreadable && unreadable !== "incomplete") return text === undefined ? undefined : { text, unread: true };
    return { value: encode(field.value), text: text || undefined };
  }

  const entry: Entry = field.present ? {} : { absent: true, value: field.unreadable ? undefined : encode(field.value) };
  if (node.kind === "union") {
    const branches = [...(field.known ?? [])].map(([value, branch]): [unknown, Entry] => [
      encode(value),
      capture(branch, whole || field.reshaped) ?? {},
    ]);
    return { ...entry, chosen: field.present ? encode(children[0]?.value) : undefined, branches };
  }
  if (node.kind !== "object") {
    return {
      ...entry,
      rows: children.map((row) => ({
        ...capture(row, true),
        key: row.keyField && capture(row.keyField, true),
        from: row.origin,
      })),
    };
  }
  const fields = children.flatMap((child): [string, Entry][] => {
    const captured = child.key === undefined ? undefined : capture(child, whole);
    return captured ? [[child.key!, captured]] : [];
  });
  return {
    ...entry,
    fields: Object.fromEntries(fields),
    unions: node.unions.length
      ? children.slice(node.fields.size).map((union) => capture(union, whole) ?? null)
      : undefined,
    extras: whole && node.loose && field.extras ? encode(field.extras) : undefined,
  };
}
