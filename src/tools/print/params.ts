import * as z from "zod/v4";
import { defOf } from "../../schema/internals.js";
import { literal, Unprintable } from "./literal.js";

/** Zod wraps a fixed message or value in a function. That function's text tells it from one that the author wrote. */
export const sameCode = (a: unknown, b: unknown): boolean => typeof a === "function" && String(a) === String(b);

function messageOf(error: unknown): unknown {
  const fixed = [z.string(" "), z.string({ error: " " })].some((model) => sameCode(error, defOf(model).error));
  if (!fixed) throw new Unprintable("a message that is a function");
  return (error as () => string)();
}

/** The last argument of a Zod function, if one is needed: all of a definition but for the keys that are `said` already. */
export function paramsOf(def: object, said: readonly string[]): string[] {
  const entries = Object.keys(def)
    .filter((key) => !["type", "check", "checks", ...said].includes(key))
    .map((key): [string, unknown] => [key, (def as Record<string, unknown>)[key]])
    .filter(([key, value]) => value !== undefined && !(key === "abort" && value === false))
    .map(([key, value]): [string, unknown] => [key, key === "error" ? messageOf(value) : value]);
  if (!entries.length) return [];
  return [literal(entries.length === 1 && entries[0]![0] === "error" ? entries[0]![1] : Object.fromEntries(entries))];
}

export const call = (name: string, args: readonly string[] = []): string => `${name}(${args.join(", ")})`;
