import { fromJsonSchema, fromOpenApi } from "schemaform/json-schema";
import { IDLE, keywordOf } from "../../src/adapters/json-schema/keywords";
import { operationsOf } from "../../src/adapters/json-schema/open-api";
import { References } from "../../src/adapters/json-schema/references";
import { isPlain, type Plain } from "../../src/values/objects";

const isApi = (json: unknown): json is Plain =>
  isPlain(json) &&
  /^[23]/.test(String(json.openapi ?? json.swagger)) &&
  isPlain(json.paths ?? json.components ?? json.info);

const isKeyword = (key: string): boolean =>
  IDLE.test(key) || /^(\$ref|const|nullable|dependencies)$/.test(key) || keywordOf(key) !== undefined;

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

/** What an OpenAPI document offers: its operations that have a body, or else its schemas. */
function choicesIn(document: Plain): Map<string, string | undefined> {
  const operations = operationsOf(document, new References(document, {})).filter(({ body }) => body !== undefined);
  if (operations.length) return new Map(operations.map(({ id }) => [id, undefined]));
  const home = document.definitions ? "definitions" : "components/schemas";
  const schemas = document.definitions ?? (document.components as Plain)?.schemas ?? {};
  return new Map(
    Object.keys(schemas).map((name) => [
      name,
      `#/${home}/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`,
    ]),
  );
}

/** In code, a key written "__proto__" would set the prototype. */
const literal = (json: unknown): string =>
  JSON.stringify(json, null, 2).replace(/^( *)"__proto__":/gm, '$1["__proto__"]:');

/** Adapts a JSON Schema, or a part of an OpenAPI document. `source` does the same in an app. */
export function convert(json: unknown, wanted: string | undefined, notes: string[]) {
  if (!isPlain(json)) throw new Error("A JSON Schema is an object. Read this as a sample instead.");
  const options = { onIgnored: (message) => notes.push(message) };
  const module = (name, ...args) =>
    `import { ${name} } from "schemaform/json-schema";\n\nexport const schema = ${name}(${args.map(literal).join(", ")});\n`;
  if (!isApi(json))
    return {
      kind: "JSON Schema",
      names: [],
      schema: fromJsonSchema(json, options),
      source: module("fromJsonSchema", json),
    };

  const choices = choicesIn(json);
  const names = [...choices.keys()];
  const name = choices.has(wanted) ? wanted : names[0];
  if (name === undefined) throw new Error("This OpenAPI document has no operation with a body, and no schemas.");
  const $ref = choices.get(name);
  const part = { $ref: `api${$ref}` };
  // One operation that cannot be drawn must not take the picker away.
  try {
    return $ref
      ? {
          kind: "OpenAPI",
          names,
          name,
          schema: fromJsonSchema(part, { ...options, schemas: { api: json } }),
          source: module("fromJsonSchema", part, { schemas: { api: json } }),
        }
      : {
          kind: "OpenAPI",
          names,
          name,
          schema: fromOpenApi(json, name, options),
          source: module("fromOpenApi", json, name),
        };
  } catch (error) {
    throw Object.assign(error, { names, picked: name });
  }
}
