import { guessFor, isPassword, keyWords } from "./guesses.js";
import { isContainer, type FieldNode, type StringNode } from "./nodes.js";

function forText(node: StringNode): string {
  if (node.format)
    return node.format === "jwt" || (guessFor(node).widget === "password" && !["email", "url"].includes(node.format))
      ? "password"
      : "text";
  const { widget = "text" } = node.phrase === undefined ? guessFor(node) : {};
  // A list named `notes` holds many short ones.
  return widget === "textarea" && node.path.at(-1) === "*" && !guessFor(node).secret ? "text" : widget;
}

const REPEAT = /^(confirm|confirmation|repeat|retype|verify|again)$/;

/** A text named `confirm` beside a password is that password again. */
export function maskRepeats(siblings: readonly FieldNode[]): void {
  if (!siblings.some(isPassword)) return;
  for (const node of siblings) {
    const isFree = node.kind === "string" && !node.format && node.phrase === undefined;
    if (isFree && !node.meta.widget && node.widget === "text" && REPEAT.test(keyWords(node))) node.widget = "password";
  }
}

type Chooser = { [Kind in FieldNode["kind"]]?: (node: Extract<FieldNode, { kind: Kind }>) => string | undefined };

const BY_KIND: Chooser = {
  string: forText,
  number: (node) => (/\bpin( code)?$/.test(keyWords(node)) && guessFor(node).widget ? "password" : "number"),
  boolean: (node) => (node.nullable && !node.consent ? "select" : "checkbox"),
  choice: () => "select",
  date: (node) => (node.format === "Date" ? "date" : node.format),
  file: () => "file",
  mixed: () => "text",
};

/** The widget for a node whose metadata names none. `peekItem` describes a list's row if that is a scalar. */
export function defaultWidget(node: FieldNode, peekItem: () => FieldNode | undefined): string | undefined {
  if (node.meta.upload) return "file";
  if (node.meta.creatable && (node.kind === "list" || node.kind === "string")) return "combobox";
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
