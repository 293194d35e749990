import { lintSchema, printSchema, schemaFromSample } from "schemaform/tools";
import { tooLargeToDraw } from "./form-size";
import { apiSchemas, fromJsonSchema, looksLikeJsonSchema } from "./json-schema";
import { readJson } from "./read-json";

/** A sample with more values than this would take long to draw, so its form starts empty. */
const MAX_FILLED = 2000;

/** Everything that the playground shows for a text. It throws an error that can be shown as it is. */
export function interpret(text: string, readAs = "auto", wanted?: string) {
  const { value, count, notes } = readJson(text);
  if (readAs === "sample" || (readAs === "auto" && !looksLikeJsonSchema(value))) {
    const schema = schemaFromSample(value);
    const tooLarge = tooLargeToDraw(schema);
    if (count > MAX_FILLED && !tooLarge)
      notes.push("The sample has too many values to fill in, so the form starts empty.");
    const values = count > MAX_FILLED ? undefined : value;
    return {
      kind: "sample JSON",
      schema,
      tooLarge,
      values,
      notes,
      names: [],
      findings: lintSchema(schema),
      source: printSchema(schema),
    };
  }

  const names = Object.keys(apiSchemas(value));
  const name = names.find((each) => each === wanted) ?? names[0];
  const converted = fromJsonSchema(value, name);
  let { source } = converted;
  try {
    source = printSchema(converted.schema);
  } catch {
    notes.push("Some rules here have no Zod spelling, so the source converts the JSON Schema when it runs.");
  }
  const { schema } = converted;
  return {
    kind: name ? "OpenAPI" : "JSON Schema",
    schema,
    tooLarge: tooLargeToDraw(schema),
    notes,
    names,
    name,
    findings: lintSchema(schema),
    source,
  };
}
