import { validate, type OutputUnit, type Schema } from "@cfworker/json-schema";
import { hasKeys, type Plain } from "../../values/objects.js";
import { anyText } from "../../values/text/text.js";
import { RESERVED } from "../../values/tree/names.js";
import { bound, originOf, type Issue } from "../stand-in.js";
import type { Rules, Subschema } from "./keywords.js";
import { firstRepeat, linear, repeating, withRepeating } from "./linear.js";
import { follow, keysOf } from "./pointer.js";

/** A value as JSON has it, in which no key is `undefined`. A file counts as text, as OpenAPI has it. */
export function asJson(value: unknown, file: (file: Blob) => unknown = () => "file"): unknown {
  if (value instanceof Blob) return file(value);
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return Array.from(value, (item) => asJson(item, file) ?? null);
  if (!hasKeys(value)) return typeof value === "bigint" ? String(value) : value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, part]) => (part === undefined ? [] : [[key, asJson(part, file)]])),
  );
}

const run = (rules: Subschema, json: unknown, quick: boolean): ReturnType<typeof validate> =>
  withRepeating(json, () => validate(json, rules as Schema, "2020-12", {}, quick));

export const accepts = (rules: Subschema, value: unknown): boolean =>
  value !== undefined && run(linear(rules), asJson(value), true).valid;

const FORMATS: Record<string, string> = { "date-time": "datetime", uri: "url", time: "zoned_time" };
const LIMITS = /^(exclusive)?(min|max)(imum|Length|Items)$/i;
/** These only say that something under them failed, which has a unit of its own. */
const WRAPPERS = /^(properties|patternProperties|(prefix|additional|unevaluated)?[iI]tems|allOf|if|dependentSchemas)$/;

function issuesOfUnit(
  { keyword, keywordLocation, instanceLocation, error }: OutputUnit,
  root: Subschema,
  json: unknown,
): Issue[] {
  const path = keysOf(instanceLocation);
  const input = follow(json, path);
  const owner = follow(root, keysOf(keywordLocation).slice(0, -1)) as Rules | undefined;
  const setting = owner?.[keyword];
  const at = (issue: Issue, ...more: PropertyKey[]): Issue[] => [{ input, ...issue, path: [...path, ...more] }];
  const missing = (keys: readonly string[] = []): Issue[] =>
    keys
      .filter((key) => !Object.hasOwn(input as Plain, key))
      .flatMap((key) => at({ code: "invalid_type", input: undefined }, key));

  const [, exclusive, side] = LIMITS.exec(keyword) ?? [];
  if (side) return at(bound(side.toLowerCase() as "min", originOf(input), setting, !exclusive));
  switch (keyword) {
    case "required":
      return missing(owner?.required);
    case "dependentRequired":
      return missing([/does not have "(.*)"\.$/s.exec(error)![1]!]);
    case "type":
      return at({
        code: "invalid_type",
        expected: typeof input === "number" && owner?.type?.includes("integer") ? "int" : "other",
      });
    case "enum":
      return at({ code: "invalid_value", values: setting });
    case "pattern":
      return at({ code: "invalid_format", format: "regex" });
    case "format": {
      const name = (setting as string).slice(RESERVED.length);
      return at({ code: "invalid_format", format: FORMATS[name] ?? name });
    }
    case "multipleOf":
      return at({ code: "not_multiple_of", divisor: setting });
    case "minProperties":
    case "maxProperties":
      return at(bound(keyword.slice(0, 3) as "min", "array", setting));
    case "not":
    case "uniqueItems": {
      const repeats = keyword === "uniqueItems" || (setting as Rules).enum === repeating;
      return repeats ? at({ code: "duplicate" }, firstRepeat(input as unknown[])) : at({ code: "custom" });
    }
    case "anyOf":
    case "oneOf":
      return nearest(setting as Subschema[], input).flatMap((issue) => at(issue, ...(issue.path ?? [])));
    default:
      return at({ code: "custom" });
  }
}

/** What is wrong under the branch that was meant: the one whose type and tag fit, with the fewest faults. */
function nearest(branches: readonly Subschema[], json: unknown): Issue[] {
  const all = branches.map((branch) => issuesOf(branch, json));
  if (all.some((issues) => !issues.length)) return [{ code: "invalid_union", inclusive: false, errors: [] }];
  const distance = (issues: Issue[]): number =>
    issues.reduce(
      (sum, { code, path = [] }) =>
        sum + (code === "invalid_value" || (code === "invalid_type" && !path.length) ? 1000 : 1),
      0,
    );
  const [best = [{ code: "custom" }], ...others] = [...all].sort((a, b) => distance(a) - distance(b));
  // "An email or a phone" is said as such, not as "an email".
  const rivals = [best, ...others.filter((issues) => distance(issues) === distance(best))];
  const isChoice =
    rivals.length > 1 &&
    rivals.every(([issue, ...more]) => issue!.input === undefined && issue!.path?.length === 1 && !more.length);
  const keys = [...new Set(rivals.map(([issue]) => issue!.path?.[0]))];
  return isChoice && keys.length > 1 ? [{ code: "one_of", path: best[0]!.path, keys }] : best;
}

/** The validator's findings as Zod's issues, each on its own field and with no words, so that it gets ours. */
export function issuesOf(given: Subschema, value: unknown): Issue[] {
  if (value === undefined) return [{ code: "invalid_type", input: undefined }];
  const rules = linear(given);
  const json = asJson(value);
  const issues = new Map<string, Issue>();
  /** The unit whose own issues stand for all that is under it. */
  let covering: OutputUnit | undefined;
  const { errors } = run(rules, json, false);
  for (const [index, unit] of errors.entries()) {
    const { keyword, keywordLocation, instanceLocation } = unit;
    if (
      covering &&
      (keyword === "false" ||
        (keywordLocation.startsWith(covering.keywordLocation) &&
          instanceLocation.startsWith(covering.instanceLocation) &&
          keyword !== covering.keyword) ||
        keywordLocation.startsWith(`${covering.keywordLocation}/`))
    )
      continue;
    covering = /^(anyOf|oneOf|contains|m..Contains|propertyNames)$/.test(keyword) ? unit : undefined;
    const next = errors[index + 1];
    if (WRAPPERS.test(keyword) || (keyword.endsWith("Properties") && !keyword.startsWith("m") && next)) continue;
    for (const issue of issuesOfUnit(unit, rules, json)) issues.set(anyText([issue.code, issue.path]), issue);
  }
  return issues.size || !errors.length ? [...issues.values()] : [{ code: "custom" }];
}
