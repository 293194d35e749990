import { partsOf, type Rules, type Subschema } from "./keywords.js";

const readOnlyKeys = (rules: Rules): string[] =>
  partsOf(rules)
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .flatMap(([key, property]) => (partsOf(property).some((part) => part.readOnly) ? key : []));

/** A copy in which nothing requires these keys of the value. The parts are copied too, since others may share them. */
function without<Schema extends Subschema | undefined>(rules: Schema, outer: readonly string[]): Schema {
  if (typeof rules !== "object") return rules;
  const keys = [...outer, ...readOnlyKeys(rules)];
  if (!keys.length) return rules;
  const copy: Rules = { ...rules };
  const unlisted = (names: string[]): string[] => names.filter((name) => !keys.includes(name));
  const mapped = <Value>(map: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> =>
    Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value)]));
  copy.required &&= unlisted(copy.required);
  copy.dependentRequired &&= mapped(copy.dependentRequired, unlisted);
  copy.dependentSchemas &&= mapped(copy.dependentSchemas, (each) => without(each, keys));
  for (const keyword of ["allOf", "anyOf", "oneOf"] as const)
    copy[keyword] &&= copy[keyword].map((each) => without(each, keys));
  for (const keyword of ["then", "else", "orNull"] as const) copy[keyword] &&= without(copy[keyword], keys);
  return copy as Schema;
}

/** A request has no read-only properties, so whichever part of a schema requires one is not to. */
export const dropReadOnly = (rules: Rules): void => void Object.assign(rules, without(rules, []));
