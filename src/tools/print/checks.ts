import * as z from "zod/v4";
import { defOfCheck, type Check, type CheckDef } from "../../schema/internals.js";
import { literal, Unprintable } from "./literal.js";
import { call, paramsOf, sameCode } from "./params.js";

/** A check as Zod's function of that name, and as the method that some types have for it. */
interface Spelling {
  name: string;
  method?: string;
  types: readonly string[];
  /** The key of its first argument, and any others that its name says. */
  said: readonly string[];
}

const sized = (name: string, method: string, types: string[], key: string): Spelling => ({
  name,
  method,
  types,
  said: [key, "when"],
});
const ofText = (name: string, key = ""): Spelling => ({ name, types: ["string"], said: [key, "format", "pattern"] });
const LONG = ["string", "array"];
const LARGE = ["set", "map", "file"];
const NUMERIC = ["number", "bigint"];

const bound = (closed: string, open: string, method: string, { inclusive }: CheckDef): Spelling => ({
  name: inclusive ? closed : open,
  method: inclusive ? method : open,
  types: inclusive ? [...NUMERIC, "date"] : NUMERIC,
  said: ["value", "inclusive"],
});

const SPELLINGS: Record<string, Spelling | ((def: CheckDef) => Spelling)> = {
  min_length: sized("minLength", "min", LONG, "minimum"),
  max_length: sized("maxLength", "max", LONG, "maximum"),
  length_equals: sized("length", "length", LONG, "length"),
  min_size: sized("minSize", "min", LARGE, "minimum"),
  max_size: sized("maxSize", "max", LARGE, "maximum"),
  size_equals: sized("size", "size", ["set", "map"], "size"),
  greater_than: (def) => bound("gte", "gt", "min", def),
  less_than: (def) => bound("lte", "lt", "max", def),
  multiple_of: { name: "multipleOf", types: NUMERIC, said: ["value"] },
  mime_type: { name: "mime", types: ["file"], said: ["mime"] },
  regex: ofText("regex", "pattern"),
  includes: ofText("includes", "includes"),
  starts_with: ofText("startsWith", "prefix"),
  ends_with: ofText("endsWith", "suffix"),
  lowercase: ofText("lowercase"),
  uppercase: ofText("uppercase"),
  overwrite(def) {
    const name = (["trim", "toLowerCase", "toUpperCase", "slugify"] as const).find(
      (each) => each in z && sameCode(def.tx, defOfCheck(z[each]()).tx),
    );
    if (!name) throw new Unprintable("an overwrite");
    return { name, types: ["string"], said: ["", "tx"] };
  },
};

/** Formats whose function has another name. */
const FORMAT_NAMES: Record<string, string> = {
  date: "iso.date",
  time: "iso.time",
  datetime: "iso.datetime",
  duration: "iso.duration",
  credit_card: "creditCard",
  currency_code: "currencyCode",
  safeint: "int",
};

/** Zod makes these as an author makes a format of their own. */
const MADE_AS_CUSTOM = ["hostname", "hex", "currency_code"];

/** A format such as `z.email()` or `z.int32()`, which is a schema and a check at once. */
export function printFormat(check: Check): string | undefined {
  const def = defOfCheck(check);
  const { format, pattern, fn } = def;
  if (!format || !("type" in def)) return undefined;
  if (fn && !pattern) throw new Unprintable(`the format "${format}", which is a function`);
  const own = (): string =>
    call("z.stringFormat", [literal(format), literal(pattern), ...paramsOf(def, ["format", "pattern", "fn"])]);
  if (fn && !MADE_AS_CUSTOM.includes(format)) return own();

  const name = FORMAT_NAMES[format] ?? format;
  const make = name.split(".").reduce<unknown>((owner, key) => (owner as Record<string, unknown>)[key], z);
  if (typeof make !== "function") throw new Unprintable(`the format "${format}"`);
  const made = (params?: object): Record<string, unknown> => ({
    ...defOfCheck((make as (params?: object) => Check)(params)),
  });
  const usual = made();
  const samePattern = String(made({ ...def, pattern: undefined, checks: [] }).pattern) === String(pattern);
  if (fn && !samePattern) return own();
  const said = Object.entries(def).flatMap(([key, value]) => (value === usual[key] && key !== "pattern" ? key : []));
  return call(`z.${name}`, paramsOf(def, [...said, "fn", ...(samePattern ? ["pattern"] : [])]));
}

/** A check, as a call on a schema of this type. */
export function printCheck(check: Check, type: string): string {
  const def = defOfCheck(check);
  const format = printFormat(check);
  if (format) return type === "number" && format.startsWith("z.int(") ? format.slice(1) : `.check(${format})`;
  // These have done their work in the registry.
  if (def.check === "meta" || def.check === "describe") return "";

  const entry = SPELLINGS[def.format ?? def.check];
  if (!entry) throw new Unprintable(def.check === "custom" ? "a refine" : `the check "${def.check}"`);
  const { name, method = name, types, said } = typeof entry === "function" ? entry(def) : entry;
  const usualWhen = [z.minLength(0), z.minSize(0)].some((model) => sameCode(def.when, defOfCheck(model).when));
  if (def.when && !usualWhen) throw new Unprintable("a check with `when`");
  const args = [...(said[0] ? [literal(def[said[0] as keyof CheckDef])] : []), ...paramsOf(def, said)];
  return types.includes(type) ? call(`.${method}`, args) : `.check(${call(`z.${name}`, args)})`;
}
