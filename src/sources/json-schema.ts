import type { $ZodType } from "zod/v4/core";
import { fromJsonSchema, fromOpenApi } from "../adapters/json-schema/index.js";
import { normalize } from "../adapters/json-schema/normalize.js";
import { operationsOf } from "../adapters/json-schema/open-api.js";
import { References } from "../adapters/json-schema/references.js";
import { isPlain, type Plain } from "../values/objects.js";
import { isApi } from "./recognize.js";
import type { Choose, Source } from "./source.js";
import { ZodWriter } from "./to-zod.js";

interface Part {
  schema: unknown;
  at: string;
  /** The media type, if it is a request's body. */
  request?: string;
  adapted(): $ZodType;
}

/** What has no effect is noted once, as the Zod schema is written. */
const QUIET = { onIgnored: () => undefined };

/** What an OpenAPI document offers: its operations that have a body, or else its schemas. */
function partsIn(document: Plain, references: References): [Map<string, Part>, "operation" | "model"] {
  const operations = operationsOf(document, references).filter(({ body }) => body !== undefined);
  const ofOperations = operations.map(({ id, route, body, media }): [string, Part] => [
    id,
    { schema: body, at: route, request: media, adapted: () => fromOpenApi(document, id, QUIET) },
  ]);
  if (operations.length) return [new Map(ofOperations), "operation"];
  const home = document.definitions ? "definitions" : "components/schemas";
  const names = Object.keys(document.definitions ?? (document.components as Plain | undefined)?.schemas ?? {});
  const ofModels = names.map((name): [string, Part] => {
    const $ref = `#/${home}/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
    const adapted = (): $ZodType => fromJsonSchema({ $ref: `api${$ref}` }, { ...QUIET, schemas: { api: document } });
    return [name, { schema: { $ref }, at: $ref, adapted }];
  });
  return [new Map(ofModels), "model"];
}

/** Reads a JSON Schema, or one part of an OpenAPI document. */
export function readSchemaDocument(json: unknown, choose: Choose, notes: string[]): Source {
  if (!isPlain(json)) throw new Error("A JSON Schema is an object. Read this as a sample instead.");
  const references = new References(json, {});
  const read = ({ schema, at, request, adapted }: Part): Pick<Source, "schema" | "adapted" | "notes"> => {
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
      kind: "JSON Schema",
      names: [],
      ...read({ schema: json, at: "#", adapted: () => fromJsonSchema(json as Plain, QUIET) }),
    };

  const [parts, kind] = partsIn(json, references);
  const names = [...parts.keys()];
  if (!names.length)
    throw new Error("This OpenAPI document has no operation with a body, and no schemas. Add a request body.");
  const name = choose(names, kind);
  return { kind: "OpenAPI", names, name, ...read(parts.get(name)!) };
}
