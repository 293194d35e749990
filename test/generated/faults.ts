import { isDeepStrictEqual } from "node:util";

/** Throws an error whose first line names the fault. */
export function ensure(holds, fault, ...details) {
  if (holds) return;
  const lines = details.map((detail) => (typeof detail === "string" ? detail : JSON.stringify(detail)));
  throw new Error([fault, ...lines].join("\n"));
}

/** Every word that is typed, saved or loaded begins with its record's letter, as `B12word` does. */
export function ensureOwn(record, data, fault) {
  const words = JSON.stringify(data).match(/[ABC]\d+(word|bad|secret|set|file|option|id|other)/g) ?? [];
  const foreign = words.filter((word) => !word.startsWith(record));
  ensure(!foreign.length, fault, `record ${record} has ${foreign.join(", ")}`);
}

/** Leaves out what the screen cannot show: a row's id, and whether an unchecked box or an empty list is absent. */
function visible(value) {
  if (Array.isArray(value)) return value.map(visible);
  if (typeof value !== "object" || value === null) return value;
  const shows = ([key, part]) =>
    key !== "id" && part !== undefined && part !== false && !(Array.isArray(part) && !part.length);
  return Object.fromEntries(
    Object.entries(value)
      .filter(shows)
      .map(([key, part]) => [key, visible(part)]),
  );
}

export const looksSame = (a, b) => isDeepStrictEqual(visible(a), visible(b));

export function ensureSame(actual, expected, fault) {
  ensure(looksSame(actual, expected), fault, "actual:", actual, "expected:", expected);
}
