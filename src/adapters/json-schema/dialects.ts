import { isPlain, same, type Plain } from "../../values/objects.js";
import { META, type Rules, type Subschema } from "./keywords.js";

const INT32 = 2 ** 31;

/** What still counts beside a `$ref` in drafts 4 to 7, which ignore the rest. */
const BESIDE_REF = [...META, ..."$ref title description default readOnly writeOnly nullable".split(" ")];

export const ignoresSiblings = (document: unknown): boolean =>
  isPlain(document) && /json-schema\.org\/draft-0[4-7]\//.test(String(document.$schema));

export const countsBesideRef = (keyword: string): boolean => BESIDE_REF.includes(keyword);

/** Says what older drafts, OpenAPI and Kubernetes say, in the words of 2020-12. */
export function modernized(source: Plain): Plain {
  const { dependencies, additionalItems, const: only, ...own } = source;
  for (const [flag, limit] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const)
    if (typeof own[flag] === "boolean") own[flag] = own[flag] ? own[limit] : undefined;
  if (Array.isArray(own.items)) Object.assign(own, { prefixItems: own.items, items: additionalItems });
  if ("const" in source) own.enum = Array.isArray(own.enum) ? own.enum.filter((value) => same(value, only)) : [only];
  if (own.type === "file") Object.assign(own, { type: "string", format: "binary" });
  if (own.format === "int32") Object.assign(own, { minimum: own.minimum ?? -INT32, maximum: own.maximum ?? INT32 - 1 });
  if (own.format === "int-or-string" || own["x-kubernetes-int-or-string"] === true)
    Object.assign(own, { type: undefined, anyOf: [{ type: "integer" }, { type: "string" }], format: undefined });
  if (own.type !== undefined) own.type = [own.type].flat();
  if (dependencies !== undefined) {
    const entries = isPlain(dependencies) ? Object.entries(dependencies) : [["", dependencies]];
    const part = (lists: boolean): Plain =>
      Object.fromEntries(entries.filter(([, value]) => Array.isArray(value) === lists)) as Plain;
    own.dependentRequired = { ...(own.dependentRequired as Plain), ...part(true) };
    own.dependentSchemas = { ...(own.dependentSchemas as Plain), ...part(false) };
  }

  const texts = (value: unknown): string[] | undefined =>
    Array.isArray(value) && value.every((each) => typeof each === "string") ? value : undefined;
  const [rowKey, ...moreKeys] = texts(own["x-kubernetes-list-map-keys"]) ?? [];
  own.nullable ??= own["x-nullable"];
  own.enumNames ??= texts(own["x-enumNames"] ?? own["x-enum-varnames"]);
  own.description ??= texts([own.markdownDescription])?.[0];
  own.example ??= Array.isArray(own.examples) ? own.examples[0] : undefined;
  own.rowKey ??= moreKeys.length ? undefined : rowKey;
  return own;
}

const isNull = (branch: Subschema): boolean =>
  typeof branch === "object" && (branch.type?.join() === "null" || same(branch.enum, [null]));

/** Gives `nullable`, and a union with a null branch, one spelling: `orNull`. Returns the rules that this has made. */
export function unifyNull(rules: Rules): Rules[] {
  const { at, nullable, ...own } = rules;
  if (nullable === true) {
    // Tools write `nullable` beside a reference, a union or an enum, and mean it for the whole.
    const inner: Rules = { at, ...own };
    for (const keyword of Object.keys(rules)) delete rules[keyword];
    Object.assign(rules, { at, ref: own.ref, anyOf: [inner, { at, type: ["null"] }], orNull: inner });
    return [inner, ...unifyNull(inner)];
  }
  const keyword = rules.oneOf ? "oneOf" : "anyOf";
  if (rules[keyword]?.length === 1)
    [rules.allOf, rules[keyword]] = [[...(rules.allOf ?? []), ...rules[keyword]], undefined];
  const others = rules[keyword]?.filter((branch) => !isNull(branch)) ?? [];
  if (!others.length || others.length === rules[keyword]!.length || (rules.oneOf && rules.anyOf)) return [];
  const inner: Rules = others.length > 1 ? { at, [keyword]: others } : { at, allOf: others };
  rules.orNull = inner;
  return [inner];
}
