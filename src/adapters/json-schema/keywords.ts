import { isPlain } from "../../values/objects.js";

/** A schema in one dialect, 2020-12, in which each `$ref` has become the first member of `allOf`. It may hold itself. */
export interface Rules {
  type?: string[];
  enum?: unknown[];
  format?: string;
  pattern?: string;
  required?: string[];
  properties?: Record<string, Subschema>;
  patternProperties?: Record<string, Subschema>;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Subschema>;
  additionalProperties?: Subschema;
  items?: Subschema;
  prefixItems?: Subschema[];
  allOf?: Subschema[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  not?: Subschema;
  if?: Subschema;
  then?: Subschema;
  else?: Subschema;
  /** In a schema that means "this, or null": the former. Only a form reads it, since the keywords say the same. */
  orNull?: Subschema;
  /** The `$ref` that it has. */
  ref?: string;
  /** Where it is in the document, for messages. */
  at: string;
  [keyword: string]: unknown;
}

export type Subschema = Rules | boolean;

const words = (text: string): string[] => text.split(" ");
const isSchema = (value: unknown): boolean => typeof value === "boolean" || isPlain(value);
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

export const TYPES = words("string number integer boolean object array null");
export const ONE_SCHEMA = words(
  "additionalProperties unevaluatedProperties propertyNames items unevaluatedItems contains not if then else",
);
export const SCHEMA_LISTS = words("allOf anyOf oneOf prefixItems");
export const SCHEMA_MAPS = words("properties patternProperties dependentSchemas");
/** Our own metadata, as far as a schema from outside may set it. */
export const META = words(
  "label helpText placeholder widget prefix suffix itemLabel rowKey order columns span hidden sensitive",
);

/** Each keyword that counts, with what it must be. */
const KEYWORDS: [keywords: string[], what: string, fits: (value: unknown) => boolean][] = [
  [
    words("minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains"),
    "a whole number",
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  [
    words("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf order columns"),
    "a number",
    (value) => typeof value === "number",
  ],
  [
    words(
      "format contentMediaType pattern title description label helpText placeholder widget prefix suffix itemLabel rowKey",
    ),
    "text",
    (value) => typeof value === "string",
  ],
  [
    words("uniqueItems deprecated readOnly writeOnly hidden sensitive"),
    "true or false",
    (value) => typeof value === "boolean",
  ],
  [
    ["type"],
    `one or a list of ${TYPES.join(", ")}`,
    (value) => [value].flat().every((type) => TYPES.includes(type as string)),
  ],
  [["required"], "a list of names, on the object that has them", isTexts],
  [["enum"], "a list", Array.isArray],
  [["enumNames"], "a list of texts", isTexts],
  [ONE_SCHEMA, "a schema", isSchema],
  [SCHEMA_LISTS, "a list of schemas", (value) => Array.isArray(value) && value.every(isSchema)],
  [SCHEMA_MAPS, "an object of schemas", (value) => isPlain(value) && Object.values(value).every(isSchema)],
  [
    ["dependentRequired"],
    "an object of lists of names",
    (value) => isPlain(value) && Object.values(value).every(isTexts),
  ],
  [words("default span example discriminator nullable"), "", () => true],
];

export const keywordOf = (name: string): (typeof KEYWORDS)[number] | undefined =>
  KEYWORDS.find(([names]) => names.includes(name));

/** Those that only name, store or document, so that a form has nothing to do for them. */
export const IDLE =
  /^(\$(schema|id|anchor|dynamicAnchor|recursiveAnchor|vocabulary|comment|defs)|id|definitions|examples|externalDocs|xml|collectionFormat|markdown\w+|x-(?!kubernetes-validations).*)$/;

/** Nothing is valid under it. */
const NOTHING: Rules = { at: "", type: [] };

export const innerOf = ({ allOf = [], orNull }: Rules): Subschema[] =>
  orNull === undefined ? allOf : [...allOf, orNull];

/** A schema and all that it takes in by `allOf`, `$ref` and "or null", the outermost first. */
export const partsOf = (rules: Subschema): Rules[] =>
  rules === true ? [] : rules === false ? [NOTHING] : [rules, ...innerOf(rules).flatMap(partsOf)];

/** Whether a part says anything of the value itself, as a bare `$ref` with a title does not. */
export const isMoreThanAName = (part: Rules): boolean =>
  Object.keys(part).some(
    (key) =>
      part[key] !== undefined &&
      !["at", "ref", "example", "allOf", "title", "description", "default", ...META].includes(key),
  );
