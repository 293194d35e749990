import { format as FORMATS } from "@cfworker/json-schema";
import { isPlain } from "../../values/objects.js";
import { RESERVED } from "../../values/tree/names.js";
import { ONE_SCHEMA, SCHEMA_LISTS, SCHEMA_MAPS, type Rules, type Subschema } from "./keywords.js";

/*
 * The validator's `url` pattern backtracks without end, and its `uniqueItems` compares every pair. This gives it rules
 * that mean the same, in time that grows in line with the value.
 */

const WORD = /^[a-z\d\u00a1-\uffff-]+$/i;
const PRIVATE = /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\./;

/** A web or FTP address on a public host. */
function isUrl(text: string): boolean {
  const [, authority] = /^(?:https?|ftp):\/\/([^/]*)/i.exec(text) ?? [];
  if (!authority || /\s/.test(text)) return false;
  const [host = "", port = "80", ...more] = authority.slice(authority.lastIndexOf("@") + 1).split(":");
  if (more.length || !/^\d{2,5}$/.test(port)) return false;
  if (FORMATS.ipv4!(host)) return !PRIVATE.test(host) && parseInt(host) < 224;
  const labels = host.split(".");
  const isLabel = (label: string): boolean => WORD.test(label) && !/^-|-$/.test(label);
  return labels.length > 1 && labels.every(isLabel) && /^\D\D+$|^xn--/i.test(labels.at(-1)!);
}

/** The other patterns are linear, but keep their place for each character and run out of stack. */
const MAX_LENGTH = 1_000_000;

/** Adds a format under a name of our own, which leaves the validator as it is for the app's other uses. */
function formatFor(name: string): string {
  const test = name === "url" ? isUrl : FORMATS[name]!;
  FORMATS[`${RESERVED}${name}`] ??= (text: string) => text.length <= MAX_LENGTH && test(text);
  return `${RESERVED}${name}`;
}

/** Up to this many items, comparing every pair is quick. */
const FEW = 32;

/** The long lists that repeat an item, in the value that is being validated. */
export const repeating: unknown[][] = [];

const sortingKeys = (_: string, part: unknown): unknown =>
  isPlain(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;

/** The index of the first item that an earlier one equals, or -1. */
export function firstRepeat(items: readonly unknown[]): number {
  const seen = new Set<string>();
  return items.findIndex((item) => seen.size === seen.add(JSON.stringify(item, sortingKeys)).size);
}

function findRepeating(json: unknown): void {
  if (Array.isArray(json) && json.length > FEW && firstRepeat(json) >= 0) repeating.push(json);
  if (typeof json === "object" && json) for (const part of Object.values(json)) findRepeating(part);
}

const made = new WeakMap<Rules, Rules>();
const copies = new WeakSet<Rules>();
/** Whether any rules so far have had `uniqueItems`. Until then no value is searched for repeats. */
let hasUnique = false;

/** Rules as the validator is to have them. */
export function linear(rules: Subschema): Subschema {
  if (typeof rules === "boolean" || copies.has(rules)) return rules;
  if (made.has(rules)) return made.get(rules)!;
  const copy = { ...rules };
  made.set(rules, copy);
  copies.add(copy);
  const each = (keys: readonly string[], convert: (setting: never) => unknown): void => {
    for (const key of keys) if (rules[key] !== undefined) copy[key] = convert(rules[key] as never);
  };
  each(ONE_SCHEMA, linear);
  each(SCHEMA_LISTS, (list: Subschema[]) => list.map(linear));
  each(SCHEMA_MAPS, (map: Record<string, Subschema>) =>
    Object.fromEntries(Object.entries(map).map(([key, part]) => [key, linear(part)])),
  );
  each(["format"], formatFor);
  if (!rules.uniqueItems) return copy;
  hasUnique = true;
  const unique = { at: "", if: { maxItems: FEW }, then: { uniqueItems: true }, else: { not: { enum: repeating } } };
  return Object.assign(copy, { uniqueItems: undefined, allOf: [...(copy.allOf ?? []), unique] });
}

/** Runs the validator on a value, with `repeating` made ready for it. */
export function withRepeating<Result>(json: unknown, validate: () => Result): Result {
  if (hasUnique) findRepeating(json);
  try {
    return validate();
  } finally {
    repeating.length = 0;
  }
}
