import { format as FORMATS } from "@cfworker/json-schema";
import { getOrMake, isPlain, same, type Plain } from "../../values/objects.js";
import { anyText } from "../../values/text/text.js";
import {
  IDLE,
  keywordOf,
  META,
  ONE_SCHEMA,
  partsOf,
  SCHEMA_LISTS,
  SCHEMA_MAPS,
  type Rules,
  type Subschema,
} from "./keywords.js";
import { assertDrawable, assertFinite } from "./limits.js";
import { References } from "./references.js";

export interface Normalizing {
  references: References;
  /** It is a request's body, of which `readOnly` properties are no part. */
  request: boolean;
  /** Hears of what is in the schema but has no effect. */
  ignore(what: string, at: string): void;
}

/** Formats that pick a control or a size, and have no check of the validator's. */
const UNCHECKED = /^(password|textarea|color|binary|byte|int32|int64|float|double|native-date)$/;
const INT32 = 2 ** 31;

/** Says what older drafts and OpenAPI say, in the words of 2020-12. */
function modernized(source: Plain): Plain {
  const { dependencies, additionalItems, nullable, const: only, ...own } = source;
  for (const [flag, limit] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const)
    if (typeof own[flag] === "boolean") own[flag] = own[flag] ? own[limit] : undefined;
  if (Array.isArray(own.items)) Object.assign(own, { prefixItems: own.items, items: additionalItems });
  if ("const" in source) own.enum = Array.isArray(own.enum) ? own.enum.filter((value) => same(value, only)) : [only];
  if (own.type === "file") Object.assign(own, { type: "string", format: "binary" });
  if (own.format === "int32") Object.assign(own, { minimum: own.minimum ?? -INT32, maximum: own.maximum ?? INT32 - 1 });
  if (own.type !== undefined)
    own.type = [own.type, nullable === true || own["x-nullable"] === true ? "null" : []].flat();
  if (dependencies !== undefined) {
    const entries = isPlain(dependencies) ? Object.entries(dependencies) : [["", dependencies]];
    const part = (lists: boolean): Plain =>
      Object.fromEntries(entries.filter(([, value]) => Array.isArray(value) === lists)) as Plain;
    own.dependentRequired = { ...(own.dependentRequired as Plain), ...part(true) };
    own.dependentSchemas = { ...(own.dependentSchemas as Plain), ...part(false) };
  }
  return own;
}

function assertPattern(pattern: string, at: string): void {
  try {
    new RegExp(pattern, "u");
  } catch (cause) {
    throw new Error(`schemaform: the pattern at ${at} is not a valid regular expression. ${String(cause)}`, {
      cause,
    });
  }
}

/** Checks the parts of a schema that `root` leads to, and gives them as `Rules`. The originals are left as they are. */
export function normalize(root: unknown, rootAt: string, { references, request, ignore }: Normalizing): Subschema {
  const made = new Map<Plain, Rules>();
  const rulesOf = (source: unknown, at: string): Subschema => {
    if (typeof source === "boolean") return source;
    if (!isPlain(source)) throw new Error(`schemaform: ${at} is not a JSON Schema. It must be an object.`);
    return getOrMake(made, source, () => ({ at }));
  };
  const top = rulesOf(root, rootAt);

  // The map grows as it is walked, so no depth of schema can overflow the stack.
  for (const [source, rules] of made) {
    const { at } = rules;
    const { $ref, $dynamicRef, $recursiveRef, discriminator, ...own } = modernized(source);
    for (const [keyword, value] of Object.entries(own)) {
      const [, what, fits] = keywordOf(keyword) ?? [];
      const here = `${at}/${keyword}`;
      if (value === undefined || IDLE.test(keyword)) continue;
      if (!fits) ignore(`the keyword "${keyword}"`, at);
      // Another tool may have its own use for a name of our metadata.
      else if (!fits(value) && META.includes(keyword)) ignore(`"${keyword}", which is not ${what}`, at);
      else if (!fits(value))
        throw new Error(`schemaform: ${here} must be ${what}, and is ${anyText([value]).slice(1, -1).slice(0, 40)}.`);
      else if (ONE_SCHEMA.includes(keyword)) rules[keyword] = rulesOf(value, here);
      else if (SCHEMA_LISTS.includes(keyword))
        rules[keyword] = (value as unknown[]).map((each, index) => rulesOf(each, `${here}/${index}`));
      else if (SCHEMA_MAPS.includes(keyword))
        rules[keyword] = Object.fromEntries(
          Object.entries(value as Plain).map(([key, each]) => [key, rulesOf(each, `${here}/${key}`)]),
        );
      else rules[keyword] = value;
    }
    for (const pattern of [rules.pattern ?? "", ...Object.keys(rules.patternProperties ?? {})])
      assertPattern(pattern, at);
    if (rules.format && !Object.hasOwn(FORMATS, rules.format) && !UNCHECKED.test(rules.format))
      ignore(`the format "${rules.format}"`, at);
    if (rules.format && !Object.hasOwn(FORMATS, rules.format)) [rules.look, rules.format] = [rules.format, undefined];

    for (const reference of [$ref, $dynamicRef, $recursiveRef]) {
      if (reference === undefined) continue;
      if (typeof reference !== "string") throw new Error(`schemaform: ${at}/$ref must be a string.`);
      rules.allOf = [rulesOf(references.target(source, reference, at), reference), ...(rules.allOf ?? [])];
    }
    if (isPlain(discriminator)) tagBranches(rules, source, discriminator, ignore);
    if (source.nullable === true && !rules.type && rules.allOf)
      [rules.anyOf, rules.allOf] = [
        [
          { at, type: ["null"] },
          { at, allOf: rules.allOf, anyOf: rules.anyOf },
        ],
        undefined,
      ];
  }
  assertFinite(made.values());
  assertDrawable(made.values());
  for (const rules of made.values()) for (const branch of rules.oneOf ?? rules.anyOf ?? []) settleTag(branch);
  if (request) for (const rules of made.values()) dropReadOnly(rules);
  return top;
}

/** OpenAPI names each branch's tag outside the branch. */
function tagBranches(
  rules: Rules,
  source: Plain,
  { propertyName, mapping }: Plain,
  ignore: Normalizing["ignore"],
): void {
  const keyword = rules.oneOf ? "oneOf" : "anyOf";
  if (!rules[keyword]) return ignore("a discriminator with no oneOf", rules.at);
  const tag = String(propertyName);
  rules[keyword] = rules[keyword].map((branch, index) => {
    const { $ref } = (source[keyword] as Plain[])[index]!;
    if (typeof $ref !== "string") return branch;
    const name = $ref.split("/").at(-1);
    const values = Object.entries(isPlain(mapping) ? mapping : {}).flatMap(([value, target]) =>
      target === $ref || target === name ? value : [],
    );
    const { at } = rules;
    return { at, allOf: [branch], impliedTag: { tag, values: values.length ? values : [name] } };
  });
}

/** A branch that lists its own tags keeps them. */
function settleTag(branch: Subschema): void {
  if (typeof branch !== "object" || !branch.impliedTag) return;
  const { tag, values } = branch.impliedTag as { tag: string; values: string[] };
  const listed = partsOf(branch)
    .flatMap(({ properties }) => partsOf(properties?.[tag] ?? true))
    .find((part) => part.enum)?.enum;
  if (listed?.length !== 1 && (!listed || values.every((value) => listed.includes(value))))
    branch.properties = { [tag]: { at: branch.at, enum: values } };
}

function dropReadOnly(rules: Rules): void {
  const declared = partsOf(rules).flatMap(({ properties = {} }) => Object.entries(properties));
  const readOnly = declared.flatMap(([key, property]) => (partsOf(property).some((part) => part.readOnly) ? key : []));
  rules.required &&= rules.required.filter((key) => !readOnly.includes(key));
  if (rules.readOnly) rules.unsent = true;
}
