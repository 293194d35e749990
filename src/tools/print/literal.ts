import { isPlain } from "../../values/objects.js";

/** Thrown for what has no source. The printer adds the path. */
export class Unprintable extends Error {}

/** Also safe inside a script element, and in tools that end a line at U+2028. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=[/!])/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A key of an object literal. Written any other way, `__proto__` would set the prototype. */
export const property = (key: string): string =>
  key === "__proto__" ? `[${quoted(key)}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);

export const SHORT = 60;

export const indented = (source: string): string => `  ${source.replaceAll("\n", "\n  ")}`;

/** Items between brackets: on one line if they are short, else one to a line. */
export function bracketed(open: "[" | "{", items: readonly string[], oneToALine = false): string {
  const [close, space] = open === "[" ? ["]", ""] : ["}", " "];
  const line = items.join(", ");
  if (!items.length) return open + close;
  if (!oneToALine && line.length <= SHORT && !line.includes("\n")) return open + space + line + space + close;
  return `${open}\n${items.map((item) => `${indented(item)},\n`).join("")}${close}`;
}

const MAX_DEPTH = 200;

/** The source of a value. */
export function literal(value: unknown, depth = 0): string {
  const inner = (part: unknown): string => literal(part, depth + 1);
  if (depth > MAX_DEPTH) throw new Unprintable("a value that holds itself");
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "boolean" || value === null || value === undefined || value instanceof RegExp)
    return String(value);
  if (value instanceof Date) return `new Date(${literal(value.toJSON() ?? NaN)})`;
  if (value instanceof Set || value instanceof Map)
    return `new ${value instanceof Set ? "Set" : "Map"}(${inner([...value])})`;
  if (Array.isArray(value)) return bracketed("[", Array.from(value, inner));
  if (!isPlain(value))
    throw new Unprintable(typeof value === "object" ? "an instance of a class" : `a ${typeof value}`);
  const entries = Object.entries(value).map(([key, part]) => `${property(key)}: ${inner(part)}`);
  const object = bracketed("{", entries);
  return Object.getPrototypeOf(value) ? object : `Object.assign(Object.create(null), ${object})`;
}
