import { lintSchema, printSchema, schemaFromSample } from "schemaform/tools";
import { tooLargeToDraw } from "./form-size";
import { convert, looksLikeJsonSchema } from "./json-schema";
import { languageOf } from "./language";
import { readJson } from "./read-json";
import { readYaml } from "./read-yaml";

/** A sample with more values than this would take long to draw, so its form starts empty. */
const MAX_FILLED = 2000;

/** Everything that the playground shows for a text, or else the `code` to run. It throws an error that can be shown as it is. */
export function interpret(pasted: string, readAs = "auto", wanted?: string) {
  const { language, text } = languageOf(pasted);
  if (readAs === "code" || (readAs === "auto" && language === "code")) return { kind: "Zod", code: text };

  const { value, likeness, count, notes } = (language === "json" ? readJson : readYaml)(text);
  const drawn = (schema) => ({ schema, notes, tooLarge: tooLargeToDraw(schema), findings: lintSchema(schema) });
  if (readAs === "schema" || (readAs === "auto" && looksLikeJsonSchema(value))) {
    const converted = convert(value, wanted, notes);
    return { ...converted, ...drawn(converted.schema) };
  }

  const result = drawn(schemaFromSample(likeness));
  if (count > MAX_FILLED && !result.tooLarge)
    notes.push("The sample has too many values to fill in, so the form starts empty.");
  const props = { defaultValues: count > MAX_FILLED ? undefined : value };
  return {
    kind: `sample ${language === "json" ? "JSON" : "YAML"}`,
    ...result,
    props,
    source: printSchema(result.schema),
  };
}
