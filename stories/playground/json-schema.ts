import * as z from "zod";

type Plain = Record<string, unknown>;

const isPlain = (value: unknown): value is Plain =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isApi = (json: unknown): json is Plain => isPlain(json) && typeof (json.openapi ?? json.swagger) === "string";

export const looksLikeJsonSchema = (json: unknown): boolean =>
  isApi(json) ||
  (isPlain(json) &&
    (/json-schema\.org/.test(String(json.$schema)) ||
      typeof json.$ref === "string" ||
      [json.oneOf, json.anyOf, json.allOf].some(Array.isArray) ||
      (json.type === "object" && isPlain(json.properties ?? json.additionalProperties)) ||
      (json.type === "array" && isPlain(json.items))));

/** The schemas of an OpenAPI document, by name. */
export function apiSchemas(json: unknown): Plain {
  const schemas = isApi(json) && (isPlain(json.components) ? json.components.schemas : json.definitions);
  return isPlain(schemas) ? schemas : {};
}

/** Keywords whose keys are names, and those that hold data. */
const BY_NAME = ["properties", "patternProperties", "$defs", "definitions"];
const DATA = ["default", "const", "enum", "example", "examples"];

/** Points references to where Zod looks, and drops `inputProps`, which would put pasted props on an element. */
function tidy(schema: unknown, home: string): unknown {
  if (Array.isArray(schema)) return schema.map((inner) => tidy(inner, home));
  if (!isPlain(schema)) return schema;
  const map = (object: Plain, change: (value: unknown, key: string) => unknown) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
  const tidied = map(schema, (value, key) => {
    if (key === "$ref") return String(value).replace(/^#\/(components\/schemas|definitions|\$defs)\//, `#/${home}/`);
    if (BY_NAME.includes(key) && isPlain(value)) return map(value, (inner) => tidy(inner, home));
    return DATA.includes(key) ? value : tidy(value, home);
  });
  delete tidied.inputProps;
  return tidied;
}

/** Converts a JSON Schema, or the named schema of an OpenAPI document. `source` does the same in an app. */
export function fromJsonSchema(json: unknown, name: string | undefined): { schema: z.ZodType; source: string } {
  if (!isPlain(json)) throw new Error("A JSON Schema is an object. Read this as a sample instead.");
  if (isApi(json) && name === undefined) throw new Error("This OpenAPI document has no schemas under components.");
  const { $defs, definitions, ...own } = isApi(json) ? { $ref: `#/$defs/${name}`, $defs: apiSchemas(json) } : json;
  const old = isApi(json) ? !/^3\.[1-9]/.test(String(json.openapi)) : definitions !== undefined;
  const home = old || /draft-0/.test(String(own.$schema)) ? "definitions" : "$defs";
  const input = tidy({ ...own, [home]: $defs ?? definitions }, home) as z.core.JSONSchema.JSONSchema;
  const defaultTarget = !old ? "draft-2020-12" : isApi(json) ? "openapi-3.0" : "draft-7";
  // In code, a key written "__proto__" would set the prototype.
  const literal = JSON.stringify(input, null, 2).replace(/^( *)"__proto__":/gm, '$1["__proto__"]:');
  try {
    return {
      schema: z.fromJSONSchema(input, { defaultTarget }),
      source: `import * as z from "zod";\n\nexport const schema = z.fromJSONSchema(${literal}, { defaultTarget: "${defaultTarget}" });\n`,
    };
  } catch (error) {
    throw new Error(`Zod cannot convert this JSON Schema: ${(error as Error).message}`, { cause: error });
  }
}
