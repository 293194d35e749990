import { readKey, type Plain } from "../../values/objects.js";

function decoded(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

/** The keys of a JSON Pointer as a URI's fragment has it, in a `$ref` or in the validator's findings. */
export const keysOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => decoded(key).replaceAll("~1", "/").replaceAll("~0", "~"));

export const follow = (from: unknown, keys: readonly string[]): unknown =>
  keys.reduce((part, key) => (typeof part === "object" && part ? readKey(part as Plain, key) : undefined), from);
