import { isContainer } from "../../schema/nodes.js";
import { writeKey, writeKeys, type Plain } from "../objects.js";
import { readGiven } from "../text/read-given.js";
import { anyText } from "../text/text.js";
import { isBlankValue } from "../tree/blank.js";
import { branchOf, type Field } from "../tree/field.js";
import { isSecret, isSecretKey, secretsIn } from "../tree/secrets.js";

/** Any value as JSON has it, without files or keys that name a secret. */
const jsonSafe = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (key, part: unknown) => {
      if (isSecretKey(key) || part instanceof Blob) return undefined;
      return typeof part === "bigint" ? String(part) : part instanceof Set || part instanceof Map ? [...part] : part;
    }) ?? "null",
  ) ?? undefined;

/** A value of the wrong shape may hold a secret anywhere, and so may JSON that is still text. */
function mayHideSecret({ node, value, unreadable }: Field): boolean {
  if (isContainer(node)) return !isBlankValue(value);
  if (node.widget !== "json" || typeof value !== "string") return unreadable !== undefined && typeof value === "object";
  return (
    secretsIn(node).length > 0 || value.split('"', MAX_QUOTES).some((part) => part.length < 100 && isSecretKey(part))
  );
}

/** Text with more quoted parts than this is too long to be echoed. */
const MAX_QUOTES = 256 * 1024;

/** What goes back in place of a field's answer, where the post has shown that the answer must not. */
export const echoedAs = new WeakMap<Field, "" | undefined>();

/** The answers to send back with a refusal, so that a page rendered again still has them. Secrets and files are left out. */
export function echoOf(field: Field): unknown {
  const { node, children, value, text } = field;
  if (echoedAs.has(field) && !field.leftOut) return echoedAs.get(field);
  if (isSecret(field) || field.leftOut || mayHideSecret(field)) return undefined;
  if (!isContainer(node) || !field.present) {
    if (field.unreadable === undefined || text === undefined || isContainer(node))
      return value === null ? null : value === undefined ? (text === undefined ? undefined : "") : jsonSafe(value);
    // "1.5" that was refused in German must not be loaded back as a number. The mark is invisible, and ignored when read.
    return readGiven(node, text, field.tree.region).kind === "value" ? `${text}\u2060` : text;
  }
  if (node.kind === "union") return echoOf(branchOf(field)!);
  if (node.kind === "list" || node.kind === "tuple")
    return children.filter((row) => !(row.value instanceof Blob)).map((row) => echoOf(row) ?? null);

  const object: Plain = {};
  for (const child of children) {
    const echo = echoOf(child);
    if (child.key === undefined) writeKeys(object, echo);
    else if (echo !== undefined || child.keyField)
      writeKey(object, child.keyField ? anyText(child.keyField.value) : child.key, echo ?? null);
  }
  return object;
}
