import { isContainer, type FieldNode, type StringNode } from "./nodes.js";

const LONG_TEXT = /(^| )(description|message|notes?|bio|body|content|reason|comments?)$/;
const lastKey = (node: FieldNode): string => node.path.findLast((key) => key !== "*") ?? "";

/** A key in lower-case words, for matching: `newPassword` gives "new password". */
export const inWords = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_.-]+/g, " ")
    .toLowerCase();

export function keyWords(node: FieldNode): string {
  const key = lastKey(node);
  return /^[a-z\d]*$/.test(key) ? key : inWords(key);
}

function forText(node: StringNode): string {
  if (node.format) return "text";
  const words = keyWords(node);
  if (words.includes("password")) return "password";
  return LONG_TEXT.test(words) && node.path.at(-1) !== "*" ? "textarea" : "text";
}

const REPEAT = /^(confirm|confirmation|repeat|retype|verify|again)$/;

/** A text named `confirm` beside a password is that password again. */
export function maskRepeats(siblings: readonly FieldNode[]): void {
  if (!siblings.some(({ widget }) => widget === "password")) return;
  for (const node of siblings)
    if (
      node.kind === "string" &&
      !node.format &&
      !node.meta.widget &&
      node.widget === "text" &&
      REPEAT.test(keyWords(node))
    )
      node.widget = "password";
}

type Chooser = { [Kind in FieldNode["kind"]]?: (node: Extract<FieldNode, { kind: Kind }>) => string | undefined };

const BY_KIND: Chooser = {
  string: forText,
  number: () => "number",
  boolean: (node) => (node.nullable && !node.consent ? "select" : "checkbox"),
  choice: () => "select",
  date: (node) => (node.format === "Date" ? "date" : node.format),
  file: () => "file",
  mixed: () => "text",
};

/** The widget for a node whose metadata names none. `peekItem` describes a list's row if that is a scalar. */
export function defaultWidget(node: FieldNode, peekItem: () => FieldNode | undefined): string | undefined {
  if (node.meta.upload) return "file";
  if (node.kind === "list") {
    if (node.meta.options) return "checkboxes";
    const item = peekItem();
    if (item?.meta.widget) return item.widget === "file" ? "file" : undefined;
    if (item?.widget === "file") return "file";
    return item && (item.kind === "choice" || item.meta.options) ? "checkboxes" : undefined;
  }
  if (node.meta.options && !isContainer(node)) return "select";
  return BY_KIND[node.kind]?.(node as never);
}
