import { $ZodDefault, type $ZodType } from "zod/v4/core";
import { defOf, fromBag, type DefOf } from "./internals.js";

/*
 * All that differs between the versions of Zod 4, from the one inside zod 3.25 on.
 */

let defaulted: unknown;

/** Whether `.optional()` around this schema still runs it for a missing value. Zod before 4.5 calls a default "optional". */
export function fillsAbsence(schema: $ZodType): boolean {
  defaulted ??= new $ZodDefault({ type: "default", innerType: schema, defaultValue: undefined })._zod.optin;
  return schema._zod.optin === defaulted;
}

/** Before 4.5, `partialRecord` hides its keys' values from Zod in place of saying that it is partial. */
function listedIn(schema: $ZodType): unknown[] | undefined {
  const def = defOf(schema);
  if (def.type === "never") return [];
  if (def.type === "enum" || def.type === "literal") return [...(new schema._zod.constr(def)._zod.values ?? [])];
  const lists = def.type === "union" ? def.options.map(listedIn) : [undefined];
  return lists.includes(undefined) ? undefined : lists.flat();
}

/** The keys of a record that lists them, and whether any may be missing. */
export function fixedKeysOf(def: DefOf<"record">): { keys: unknown[]; partial: boolean } | undefined {
  const { values } = def.keyType._zod;
  const keys = values ? [...values] : listedIn(def.keyType);
  return keys && { keys, partial: !values || ("partial" in def && def.partial === true) };
}

export interface Stringbool {
  truthy: string[];
  falsy: string[];
  case: "sensitive" | "insensitive";
}

/** The settings of a `stringbool`. Before 4.5 they are known only to its transform, which lists them when it refuses a word. */
export function stringboolOf(schema: $ZodType): Stringbool | undefined {
  const def = defOf(schema);
  if (def.type !== "pipe" || defOf(def.out).type !== "boolean") return undefined;
  const inner = defOf(def.in);
  const last = inner.type === "pipe" ? defOf(inner.out) : def;
  if (!("transform" in last) || !/["'`]stringbool["'`]/.test(String(last.transform))) return undefined;

  const read = (value: string): { value: unknown; issues: { values?: string[] }[] } =>
    schema._zod.parse({ value, issues: [] }, { async: false }) as never;
  const words = read("\0").issues[0]?.values ?? [];
  const [truthy = [], falsy = []] = [true, false].map((meaning) =>
    words.filter((word) => read(word).value === meaning),
  );
  const swapped = words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase()));
  return { truthy, falsy, case: swapped.some((word) => read(word).issues.length) ? "sensitive" : "insensitive" };
}

/** The name of the class in an `instanceof`. Zod 3.25 forgets it at a `refine`, but keeps a test that is safe to run. */
export function classNameOf(schema: $ZodType): string | undefined {
  const named = (fromBag(schema, "Class") as { name?: string } | undefined)?.name;
  const { fn } = defOf(schema) as { fn?: (value: unknown) => boolean };
  if (named || !/^\(?([\w$]+)\)? ?=> ?\1 instanceof [\w$]+$/.test(String(fn)) || fn!({})) return named;
  return (["Date", "Blob", "File", "FileList"] as const).find(
    (name) => name in globalThis && fn!(Object.create(globalThis[name].prototype)),
  );
}
