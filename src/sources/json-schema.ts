import type { $ZodType } from "zod/v4/core";
import { fromJsonSchema, fromOpenApi } from "../adapters/json-schema/index.js";
import { normalize } from "../adapters/json-schema/normalize.js";
import { operationsOf } from "../adapters/json-schema/open-api.js";
import { References } from "../adapters/json-schema/references.js";
import { isPlain, type Plain } from "../values/objects.js";
import { isApi } from "./recognize.js";
import type { DataFile, Source } from "./source.js";
import { ZodWriter } from "./to-zod.js";

interface Located {
  schema: unknown;
  at: string;
  /** The media type, if it is a request's body. */
  request?: string;
  adapted(): $ZodType;
}

/** What has no effect is noted once, as the Zod schema is written. */
const QUIET = { onIgnored: () => undefined };

const operationsIn = (document: Plain, references: References): [string, Located][] =>
  operationsOf(document, references)
    .filter(({ body }) => body !== undefined)
    .map(({ id, route, body, media }) => [
      id,
      { schema: body, at: route, request: media, adapted: () => fromOpenApi(document, id, QUIET) },
    ]);

/** A document's schemas, each as the body of a request, since that is what a form fills in. */
function modelsIn(document: Plain): [string, Located][] {
  const home = document.definitions ? "definitions" : "components/schemas";
  const request = "application/json";
  return Object.keys(document.definitions ?? (document.components as Plain | undefined)?.schemas ?? {}).map((name) => {
    const schema = { $ref: `#/${home}/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}` };
    const paths = { "/": { post: { requestBody: { content: { [request]: { schema } } } } } };
    return [
      name,
      { schema, at: schema.$ref, request, adapted: () => fromOpenApi({ ...document, paths }, "POST /", QUIET) },
    ];
  });
}

/** Reads a JSON Schema, or an OpenAPI document's operations that have a body, and its schemas. */
export function readSchemaDocument(json: unknown, notes: string[]): DataFile {
  if (!isPlain(json)) throw new Error("A JSON Schema is an object. Read this as a sample instead.");
  const references = new References(json, {});
  const reader =
    ({ schema, at, request, adapted }: Located) =>
    (): Source => {
      const said = new Set(notes);
      const ignore = (what: string, where: string): unknown => said.add(`${where}: ${what} has no effect.`);
      const rules = normalize(schema, at, { references, request, ignore });
      return {
        schema: new ZodWriter(request !== undefined, (note) => said.add(note)).of([rules]),
        adapted,
        notes: [...said],
      };
    };
  if (!isApi(json))
    return {
      format: "JSON Schema",
      parts: [{ read: reader({ schema: json, at: "#", adapted: () => fromJsonSchema(json as Plain, QUIET) }) }],
    };

  const parts = [
    ...operationsIn(json, references).map(([name, each]) => ({ kind: "operation" as const, name, read: reader(each) })),
    ...modelsIn(json).map(([name, each]) => ({ kind: "model" as const, name, read: reader(each) })),
  ];
  if (!parts.length)
    throw new Error("This OpenAPI document has no operation with a body, and no schemas. Add a request body.");
  return { format: "OpenAPI", parts };
}
