import { format as FORMATS } from "@cfworker/json-schema";
import { getOrMake, isPlain, type Plain } from "../../values/objects.js";
import { anyText } from "../../values/text/text.js";
import { isUsableDefault } from "./annotations.js";
import { countsBesideRef, ignoresSiblings, modernized, unifyNull } from "./dialects.js";
import { Parents, tagBranches } from "./discriminators.js";
import {
  IDLE,
  keywordOf,
  META,
  ONE_SCHEMA,
  SCHEMA_LISTS,
  SCHEMA_MAPS,
  type Rules,
  type Subschema,
} from "./keywords.js";
import { assertDrawable, assertFinite } from "./limits.js";
import { Merged } from "./merge.js";
import { unicodePattern } from "./patterns.js";
import { dropReadOnly } from "./read-only.js";
import { References } from "./references.js";

export interface Normalizing {
  references: References;
  /** The media type, if it is a request's body. `readOnly` properties are no part of that. */
  request?: string | undefined;
  /** Hears of what is in the schema but has no effect. */
  ignore(what: string, at: string): void;
}

/** Formats that pick a control or a size, and have no check of the validator's. */
const UNCHECKED = /^(password|textarea|color|binary|byte|int32|int64|float|double|native-date)$/;

/** Settles what a format or a media type asks for: a check, a control, or nothing. */
function readFormat(rules: Rules, { request, ignore }: Normalizing): void {
  const { at, format, contentMediaType: media } = rules;
  if (format && !Object.hasOwn(FORMATS, format)) {
    if (!UNCHECKED.test(format)) ignore(`the format "${format}"`, at);
    [rules.look, rules.format] = [format, undefined];
  }
  // OpenAPI 3.1 writes a file so.
  if (media && request && !/json/.test(request) && !/json|text\/plain/.test(media as string)) rules.look = "binary";
  else if (media && rules.look !== "binary") ignore('"contentMediaType"', at);
}

/** Checks the parts of a schema that `root` leads to, and gives them as `Rules`. The originals are left as they are. */
export function normalize(root: unknown, rootAt: string, options: Normalizing): Subschema {
  const { references, request, ignore } = options;
  const parents = new Parents(references);
  const isOldDraft = ignoresSiblings(references.document);
  const made = new Map<Plain, Rules>();
  const rulesOf = (source: unknown, at: string): Subschema => {
    if (typeof source === "boolean") return source;
    if (!isPlain(source)) throw new Error(`schemaform: ${at} is not a JSON Schema. It must be an object.`);
    return getOrMake(made, source, () => ({ at }));
  };
  const top = rulesOf(parents.meaning(root, undefined, rootAt), rootAt);

  // The map grows as it is walked, so no depth of schema can overflow the stack.
  for (const [source, rules] of made) {
    const { at } = rules;
    const { $ref, $dynamicRef, $recursiveRef, ...own } = modernized(source);
    for (const [keyword, value] of Object.entries(own)) {
      const [, what, fits] = keywordOf(keyword) ?? [];
      const here = `${at}/${keyword}`;
      if (value === undefined || IDLE.test(keyword)) continue;
      if (!fits || (keyword === "deprecated" && value)) ignore(`the keyword "${keyword}"`, at);
      else if (isOldDraft && $ref && !countsBesideRef(keyword))
        ignore(`"${keyword}" beside a $ref, in this draft,`, at);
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
    if (rules.pattern) rules.pattern = unicodePattern(rules.pattern, at);
    if (rules.patternProperties)
      rules.patternProperties = Object.fromEntries(
        Object.entries(rules.patternProperties).map(([pattern, each]) => [unicodePattern(pattern, at), each]),
      );
    readFormat(rules, options);
    if (Array.isArray(own.allOf) && (own.allOf.length > 1 || own.properties))
      for (const member of own.allOf) parents.extending.add(member);

    for (const reference of [$ref, $dynamicRef, $recursiveRef]) {
      if (reference === undefined) continue;
      if (typeof reference !== "string") throw new Error(`schemaform: ${at}/$ref must be a string.`);
      const target = parents.meaning(references.target(source, reference, at), source, at);
      rules.allOf = [rulesOf(target, reference), ...(rules.allOf ?? [])];
      rules.ref = reference;
    }
  }
  const all = [...made.values()];
  assertFinite(all);
  const used = new Set(all.map(tagBranches));
  for (const { discriminator, at } of all)
    if (discriminator && !used.has(discriminator)) ignore("a discriminator with no oneOf or mapping", at);
  for (const inner of all.flatMap(unifyNull)) all.push(inner);
  assertDrawable(all);
  if (request !== undefined) all.forEach(dropReadOnly);
  for (const rules of all) {
    const merged = new Merged([rules]);
    const given = merged.first("default");
    if (given !== undefined && !isUsableDefault(merged, given))
      ignore("the default, which is not valid,", merged.parts.find((part) => "default" in part)!.at);
  }
  return top;
}
