import { isPlain } from "../../values/objects.js";
import { literal, property, quoted } from "../print/literal.js";

/*
 * Lays source out as Prettier does by default: a group is on one line if it fits, and otherwise breaks at each of its
 * own lines.
 */

const WIDTH = 80;

export type Doc =
  string | Doc[] | { line: string; or?: string; then?: string } | { indent: Doc } | { group: Doc; breaks: boolean };

/** A space, or nothing, unless its group breaks. `or` then goes before the break, and `then` after it. */
const LINE = { line: " " };
const SOFT = { line: "" };

const mustBreak = (doc: Doc): boolean =>
  typeof doc !== "string" &&
  (Array.isArray(doc) ? doc.some(mustBreak) : "indent" in doc ? mustBreak(doc.indent) : "group" in doc && doc.breaks);

const group = (doc: Doc, breaks = false): Doc => ({ group: doc, breaks: breaks || mustBreak(doc) });

function flat(doc: Doc): string {
  if (typeof doc === "string") return doc;
  return Array.isArray(doc)
    ? doc.map(flat).join("")
    : "line" in doc
      ? doc.line
      : flat("indent" in doc ? doc.indent : doc.group);
}

/** The text up to where a line can next end, and whether one can. */
function head(doc: Doc): [text: string, ends: boolean] {
  if (typeof doc === "string") return [doc, false];
  if (!Array.isArray(doc)) return "line" in doc ? [doc.or ?? "", true] : head("indent" in doc ? doc.indent : doc.group);
  let text = "";
  for (const part of doc) {
    const [more, ends] = head(part);
    text += more;
    if (ends) return [text, true];
  }
  return [text, false];
}

export function render(root: Doc, indent = 0): string {
  let out = "";
  let column = indent;
  const write = (text: string): void => void ((out += text), (column += text.length));
  /** `after` is how much must still fit on the line. */
  const visit = (doc: Doc, indent: number, after: number): void => {
    if (typeof doc === "string") write(doc);
    else if (Array.isArray(doc))
      doc.forEach((part, index) => {
        const [text, ends] = head(doc.slice(index + 1, index + 6));
        visit(part, indent, text.length + (ends ? 0 : after));
      });
    else if ("indent" in doc) visit(doc.indent, indent + 2, after);
    else if ("line" in doc)
      [out, column] = [
        `${out}${doc.or ?? ""}\n${" ".repeat(indent)}${doc.then ?? ""}`,
        indent + (doc.then ?? "").length,
      ];
    else if (!doc.breaks && column + flat(doc).length + after <= WIDTH) write(flat(doc));
    else visit(doc.group, indent, after);
  };
  visit(root, indent, 0);
  return " ".repeat(indent) + out;
}

/** Source to print as it is, in place of a value. */
export class Code {
  readonly doc: Doc;

  constructor(doc: Doc) {
    this.doc = doc;
  }
}

export function listed(open: "[" | "{", items: readonly Doc[], breaks = false): Doc {
  const [close, edge] = open === "[" ? ["]", SOFT] : ["}", LINE];
  if (!items.length) return open + close;
  const inner = items.flatMap((item, index) => (index ? [",", LINE, item] : [edge, item]));
  return group([open, { indent: inner }, { ...edge, or: "," }, close], breaks);
}

export function valueDoc(value: unknown): Doc {
  if (value instanceof Code) return value.doc;
  const isRich = (each: unknown): boolean => isPlain(each) && Object.keys(each).length > 1;
  if (Array.isArray(value)) return listed("[", value.map(valueDoc), value.length > 1 && value.every(isRich));
  if (!isPlain(value)) return literal(value);
  return listed(
    "{",
    Object.entries(value).map(([key, part]) => [`${property(key)}: `, valueDoc(part)]),
  );
}

/** Text that JSX could read otherwise, as an entity or the end of a string, goes in an expression. */
function attribute(name: string, value: unknown): Doc {
  if (value === true) return name;
  return typeof value === "string" && !value.includes("&") && quoted(value) === `"${value}"`
    ? `${name}="${value}"`
    : [`${name}={`, valueDoc(value), "}"];
}

/** An element. A prop that is `undefined` is left out. */
export function element(tag: string, props: Record<string, unknown> = {}, children: readonly Doc[] = []): Doc {
  const attributes = Object.entries(props).flatMap(([name, value]) =>
    value === undefined ? [] : [[LINE, attribute(name, value)]],
  );
  const [[, only] = []] = attributes;
  const isSimple = attributes.length < 2 && (only === undefined || (typeof only === "string" && only.endsWith('"')));
  const end = children.length ? [SOFT, ">"] : [LINE, "/>"];
  const parts = [`<${tag}`, { indent: attributes }, end];
  const opening = isSimple ? flat(parts) : group(parts);
  return children.length
    ? group([opening, { indent: children.map((child) => [SOFT, child]) }, SOFT, `</${tag.split(" ")[0]}>`], true)
    : opening;
}

/** JSX after `return` or an arrow, in parentheses if it takes several lines. */
export function wrapped(elements: readonly Doc[]): Doc {
  const [only = "null"] = elements;
  const doc = elements.length > 1 ? element("", {}, elements) : only;
  return group([{ indent: [{ line: "", or: "(" }, doc] }, { line: "", then: ")" }]);
}
