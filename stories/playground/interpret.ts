import { lintSchema, printForm, printSchema } from "schemaform/tools";
import { languageOf } from "../../src/sources/language";
import { readData } from "../../src/sources/read-data";
import { readPrisma } from "../../src/sources/read-prisma";
import { tooLargeToDraw } from "./form-size";

/** A sample with more values than this would take long to draw, so its form starts empty. */
const MAX_FILLED = 2000;

/** Everything that the playground shows for a text, or else the `code` to run. It throws an error that can be shown as it is. */
export function interpret(pasted: string, readAs = "auto", wanted?: string) {
  const { language, text } = languageOf(pasted);
  if (readAs === "code" || (readAs === "auto" && language === "code")) return { kind: "Zod", code: text };

  const { format, parts } =
    language === "prisma" && readAs === "auto"
      ? readPrisma(text)
      : readData(text, language === "json" ? "json" : "yaml", readAs);
  const listed = parts.filter(({ kind }) => kind === parts[0].kind);
  const chosen = listed.find(({ name }) => name === wanted) ?? listed[0];
  const offered = { names: listed.flatMap(({ name }) => name ?? []), part: chosen.kind, name: chosen.name };
  try {
    const { schema: own, adapted, sample, notes } = chosen.read();
    const schema = adapted?.() ?? own;
    const tooLarge = tooLargeToDraw(schema);
    const isTooFull = sample?.count > MAX_FILLED;
    if (isTooFull && !tooLarge) notes.push("The sample has too many values to fill in, so the form starts empty.");
    const props = { defaultValues: isTooFull ? undefined : sample?.value };
    const print = (style, onIgnored) =>
      printForm(own, { style, onIgnored, schemaImport: { from: "./schema", name: "schema" } });
    return {
      ...offered,
      kind: format,
      schema,
      notes,
      tooLarge,
      props,
      findings: lintSchema(schema),
      source: printSchema(own),
      print,
    };
  } catch (error) {
    // One operation that cannot be rendered must not take the picker away.
    throw Object.assign(error, offered);
  }
}
