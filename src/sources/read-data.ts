import { schemaFromSample } from "../tools/from-sample.js";
import { readSchemaDocument } from "./json-schema.js";
import { readJson } from "./read-json.js";
import { readYaml } from "./read-yaml.js";
import { looksLikeJsonSchema } from "./recognize.js";
import type { Choose, Source } from "./source.js";

/** Reads a sample, a JSON Schema or an OpenAPI document. Nothing in it is run or fetched. */
export function readData(text: string, language: "json" | "yaml", choose: Choose, readAs = "auto"): Source {
  const { value, likeness, count, notes } = (language === "json" ? readJson : readYaml)(text);
  if (readAs === "schema" || (readAs === "auto" && looksLikeJsonSchema(value)))
    return readSchemaDocument(value, choose, notes);
  const kind = `sample ${language === "json" ? "JSON" : "YAML"}`;
  return { kind, names: [], schema: schemaFromSample(likeness), sample: { value, count }, notes };
}
