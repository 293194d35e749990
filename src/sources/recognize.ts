import { IDLE, keywordOf } from "../adapters/json-schema/keywords.js";
import { isPlain, type Plain } from "../values/objects.js";

export const isApi = (json: unknown): json is Plain =>
  isPlain(json) &&
  /^[23]/.test(String(json.openapi ?? json.swagger)) &&
  isPlain(json.paths ?? json.components ?? json.info);

const isKeyword = (key: string): boolean =>
  IDLE.test(key) || /^(\$ref|const|dependencies|content\w+)$/.test(key) || keywordOf(key) !== undefined;

/** Whether an object reads as a schema: it says what kind of value it wants, or has keywords and nothing else. */
const isSchema = (json: unknown): boolean =>
  typeof json === "boolean" ||
  (isPlain(json) &&
    (/^(string|number|integer|boolean|object|array|null)\b/.test(String(json.type)) ||
      (json.type === undefined && Object.keys(json).every(isKeyword))));

const areSchemas = (parts: unknown): boolean =>
  typeof parts === "object" &&
  parts !== null &&
  Object.values(parts).every(isSchema) &&
  Object.values(parts).some(isPlain);

export const looksLikeJsonSchema = (json: unknown): boolean =>
  isApi(json) ||
  (isPlain(json) &&
    (/json-schema\.org/.test(String(json.$schema)) ||
      typeof json.$ref === "string" ||
      [json.oneOf, json.anyOf, json.allOf].some(Array.isArray) ||
      (json.type === "object" && isPlain(json.properties ?? json.additionalProperties)) ||
      (isSchema(json) &&
        (areSchemas(json.properties ?? json.patternProperties ?? json.$defs ?? json.definitions ?? json.prefixItems) ||
          (isPlain(json.items) && isSchema(json.items)))) ||
      (json.type !== undefined && isSchema({ type: json.type }) && Object.keys(json).every(isKeyword))));
