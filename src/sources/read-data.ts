import { schemaFromSample } from "../tools/from-sample.js";
import { readSchemaDocument } from "./json-schema.js";
import { readJson } from "./read-json.js";
import { readYaml } from "./read-yaml.js";
import { looksLikeJsonSchema } from "./recognize.js";
import type { DataFile } from "./source.js";

/** Reads a sample, a JSON Schema or an OpenAPI document. Nothing in it is run or fetched. */
export function readData(text: string, language: "json" | "yaml", readAs = "auto"): DataFile {
  const { value, likeness, count, notes } = (language === "json" ? readJson : readYaml)(text);
  if (readAs === "schema" || (readAs === "auto" && looksLikeJsonSchema(value))) return readSchemaDocument(value, notes);
  const format = `sample ${language === "json" ? "JSON" : "YAML"}`;
  return { format, parts: [{ read: () => ({ schema: schemaFromSample(likeness), sample: { value, count }, notes }) }] };
}
