import { isPlain, type Plain } from "../../values/objects.js";
import { adapt, expectKind, type Adapted } from "../stand-in.js";
import { asJson, issuesOf } from "./check.js";
import { normalize } from "./normalize.js";
import { operationsOf, type Operation } from "./open-api.js";
import { References } from "./references.js";
import { StandIns } from "./stand-ins.js";

/** The options of `fromJsonSchema` and `fromOpenApi`. */
export interface JsonSchemaOptions {
  /** Other documents, by the URL that a `$ref` uses for each. Nothing is ever fetched. */
  schemas?: Readonly<Record<string, unknown>>;
  /** Called for each keyword or format that has no effect. Defaults to one `console.warn` for them all. */
  onIgnored?(message: string): void;
}

function adaptPart<Result>(
  key: object,
  at: string,
  part: unknown,
  references: () => References,
  request: string | undefined,
  options: JsonSchemaOptions,
): Result {
  return adapt(key, () => {
    const reports = new Set<string>();
    const ignore = (what: string, where: string): unknown => reports.add(`${where}: ${what} has no effect.`);
    const rules = normalize(part, at, { references: references(), request, ignore });
    const ignored = [...reports];
    if (options.onIgnored) for (const message of ignored) options.onIgnored(message);
    else if (ignored.length)
      console.warn(`schemaform: ${ignored.slice(0, 20).join("\n")}${ignored.length > 20 ? "\n…" : ""}`);
    return {
      standIn: new StandIns({ isRequest: request !== undefined }).of({ schemas: [rules] }),
      run: (value) => ({ issues: issuesOf(rules, value), value: asJson(value, (file) => file) }),
    };
  });
}

/** Options may differ from call to call, so only a call with none is remembered. */
const keyFor = (schema: unknown, options: JsonSchemaOptions): object =>
  isPlain(schema) && !Object.keys(options).length ? schema : {};

/** Adapts a JSON Schema of drafts 4 to 2020-12. Pass its TypeScript type as `Value`, if you have one. */
export function fromJsonSchema<Value = unknown>(
  schema: object | boolean,
  options: JsonSchemaOptions = {},
): Adapted<Value, Value> {
  if (isPlain(schema) && (schema.openapi ?? schema.swagger) && schema.paths)
    throw new Error("schemaform: this is an OpenAPI document. Use fromOpenApi(document, operationId).");
  expectKind(
    typeof schema === "boolean" || isPlain(schema),
    "fromJsonSchema",
    '{ type: "object", properties: { … } }, parsed already',
  );
  return adaptPart(
    keyFor(schema, options),
    "#",
    schema,
    () => new References(schema, options.schemas ?? {}),
    undefined,
    options,
  );
}

const operationsIn = new WeakMap<object, { references: References; operations: Operation[] }>();

/** Adapts the request body of an OpenAPI operation, named by its `operationId` or as `"POST /pets"`. */
export function fromOpenApi<Value = unknown>(
  document: object,
  operationId: string,
  options: JsonSchemaOptions = {},
): Adapted<Value, Value> {
  expectKind(isPlain(document) && document.paths, "fromOpenApi", "an OpenAPI document with `paths`, parsed already");
  if (!operationsIn.has(document) || options.schemas) {
    const references = new References(document, options.schemas ?? {});
    operationsIn.set(document, { references, operations: operationsOf(document as Plain, references) });
  }
  const { references, operations } = operationsIn.get(document)!;
  const operation = operations.find(({ id, route }) => id === operationId || route === operationId);
  if (operation?.body === undefined) {
    const usable = operations.flatMap(({ id, body }) => (body === undefined ? [] : id));
    throw new Error(
      `schemaform: ${operation ? `"${operationId}" has no request body with a schema` : `the document has no operation "${operationId}"`}. Use one of: ${usable.slice(0, 12).join(", ") || "(none has a body)"}.`,
    );
  }
  return adaptPart(
    keyFor(operation, options),
    operation.route,
    operation.body,
    () => references,
    operation.media,
    options,
  );
}
