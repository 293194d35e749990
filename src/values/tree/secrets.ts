import { withMeta } from "../../schema/describe.js";
import { guessFor, guessFrom, inWords } from "../../schema/guesses.js";
import { walk } from "../../schema/lookup.js";
import type { FieldNode } from "../../schema/nodes.js";
import { getOrMake } from "../objects.js";
import { anyText } from "../text/text.js";
import type { Field } from "./field.js";

const SECRET_AUTOFILL = /password|cc-|one-time-code/;

export const isSecretKey = (key: string): boolean => guessFrom(inWords(key)).secret === true;

const inJson = new WeakMap<FieldNode, FieldNode[]>();

/** The secrets that the schema of a JSON field describes. */
export const secretsIn = (node: FieldNode): FieldNode[] =>
  getOrMake(inJson, node, () => {
    // A schema of any JSON holds itself, so its inner levels come here again.
    const inner = walk(withMeta(node, { widget: "" })).slice(1);
    return inner.filter((each) => each.meta.sensitive ?? (each.widget !== "json" && isSecretNode(each)));
  });

/** A credential, a card's details, a phrase that confirms, or a field marked `sensitive`. The whole path counts, so `card.number` is one. */
export function isSecretNode(node: FieldNode): boolean {
  const { meta, kind, widget, path } = node;
  if (meta.sensitive !== undefined) return meta.sensitive;
  if (widget === "password" || widget === "otp" || meta.inputProps?.type === "password") return true;
  if (SECRET_AUTOFILL.test(`${meta.autoComplete} ${String(meta.inputProps?.autoComplete)}`)) return true;
  if (kind === "string" && (["credit_card", "jwt", "iban"].includes(node.format ?? "") || node.phrase !== undefined))
    return true;
  if (kind === "mixed" && node.members.some(isSecretNode)) return true;
  // JSON is stored and echoed without the keys that name a secret. Any other secret in it cannot be told apart.
  if (widget === "json" && secretsIn(node).some((inner) => !isSecretKey(inner.path.at(-1) ?? ""))) return true;
  // "Show password" is no secret, and a section is judged by its fields.
  return (
    ["string", "number", "date", "mixed", "custom"].includes(kind) &&
    (guessFor(node).secret ?? isSecretKey(path.join(" ")))
  );
}

/** As `isSecretNode`, and also a record's value that is or was under a key such as `DB_PASSWORD`. */
export const isSecret = ({ node, key = "", keyField }: Field): boolean =>
  isSecretNode(node) ||
  (node.meta.sensitive !== false && keyField !== undefined && [key, anyText(keyField.base.value)].some(isSecretKey));
