import { isContainer } from "../../schema/nodes.js";
import { same, writeKey, writeKeys, type Plain } from "../objects.js";
import { readGiven } from "../text/read-given.js";
import { anyText } from "../text/text.js";
import { hasRows } from "../tree/content.js";
import { assign } from "../tree/edit.js";
import { branchOf, isChooser, type Field } from "../tree/field.js";
import { childAt } from "../tree/find.js";
import { rowKeysOf } from "../tree/match-rows.js";
import { isSecret, isSecretKey } from "../tree/secrets.js";

/** Any value as JSON has it, without files or keys that name a secret. */
const jsonSafe = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (key, part: unknown) => {
      if (isSecretKey(key) || part instanceof Blob) return undefined;
      return typeof part === "bigint" ? String(part) : part instanceof Set || part instanceof Map ? [...part] : part;
    }) ?? "null",
  ) ?? undefined;

/** What goes back in place of a field's answer, where the post has shown that the answer must not. */
export const echoedAs = new WeakMap<Field, "" | undefined>();

/** The answers to send back with a refusal, so that a page rendered again still has them. Secrets and files are left out. */
export function echoOf(field: Field): unknown {
  const { node, children, value, text } = field;
  if (echoedAs.has(field) && !field.leftOut) return echoedAs.get(field);
  // A value of the wrong shape may hold a secret anywhere.
  if (isSecret(field) || field.leftOut || (field.unreadable && typeof value === "object")) return undefined;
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

/** Whether an echo is of these very rows and this branch, so that it can be laid over them part by part. */
function isOfTheSame(field: Field, echo: Plain): boolean {
  const { node, parent, children } = field;
  const keys = Object.keys(echo);
  const naming = parent?.node.kind === "list" ? rowKeysOf(parent.node) : [];
  const agrees = (key: string): boolean => {
    const child = childAt(field, key);
    if (!child) return node.kind === "object" && !node.unions.length;
    return !(isChooser(child) || naming.includes(key)) || same(child.value, echo[key]);
  };
  if (hasRows(field)) return !node.widget && field.present && keys.length === children.length && keys.every(agrees);
  return (node.kind === "object" || (node.kind === "union" && node.tag !== undefined)) && keys.every(agrees);
}

/** Puts echoed answers back, as edits. A field that the echo leaves out, such as a hidden token, keeps what it has. */
export function loadEcho(field: Field, echo: unknown): void {
  // A secret row holds its place with `null`.
  if (echo === undefined || (echo === null && isSecret(field))) return;
  if (echo === "" && !isContainer(field.node)) return void (field.value !== "" && assign(field, undefined));
  if (typeof echo !== "object" || !echo || !isOfTheSame(field, echo as Plain)) return assign(field, echo);
  for (const [key, value] of Object.entries(echo)) {
    const child = childAt(field, key);
    if (child && !isChooser(child)) loadEcho(child, value);
  }
}
