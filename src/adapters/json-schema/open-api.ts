import { isPlain, type Plain } from "../../values/objects.js";
import { References } from "./references.js";

/** An operation of an OpenAPI document. */
export interface Operation {
  /** Its `operationId`, or else such as "POST /pets". */
  id: string;
  /** Such as "POST /pets". */
  route: string;
  /** The schema of its request's body, if it has one. */
  body: unknown;
  /** That body's media type. */
  media: string;
}

const METHODS = ["post", "put", "patch", "delete", "get", "query"];

/** Swagger 2 has a form's fields as parameters, each of which is its own schema. */
function formOf(parameters: readonly Plain[]): Plain | undefined {
  const fields = parameters.filter((each) => each.in === "formData");
  const schemaOf = (field: Plain): Plain =>
    Object.fromEntries(Object.entries(field).filter(([key]) => !/^(in|name|required|allowEmptyValue)$/.test(key)));
  if (!fields.length) return undefined;
  return {
    type: "object",
    properties: Object.fromEntries(fields.map((field) => [String(field.name), schemaOf(field)])),
    required: fields.flatMap(({ name, required }) => (required === true ? String(name) : [])),
  };
}

export function operationsOf(document: Plain, references: References): Operation[] {
  const resolved = (part: unknown, hops = 0): Plain => {
    if (!isPlain(part)) return {};
    return typeof part.$ref === "string" && hops < 20
      ? resolved(references.target(part, part.$ref, "an operation"), hops + 1)
      : part;
  };
  return Object.entries(resolved(document.paths)).flatMap(([path, item]) =>
    Object.entries(resolved(item))
      .filter(([method]) => METHODS.includes(method))
      .map(([method, operation]) => {
        const { operationId, requestBody, parameters } = resolved(operation);
        const media = Object.entries(resolved(resolved(requestBody).content));
        const [type = "", chosen] =
          media.find(([type]) => /json/.test(type)) ?? media.find(([type]) => /form/.test(type)) ?? media[0] ?? [];
        // Swagger 2 has the body among the parameters.
        const old = [resolved(item).parameters, parameters].flat().map((each) => resolved(each));
        const route = `${method.toUpperCase()} ${path}`;
        return {
          id: typeof operationId === "string" ? operationId : route,
          route,
          body: resolved(chosen).schema ?? old.findLast((each) => each.in === "body")?.schema ?? formOf(old),
          media: type || "application/json",
        };
      }),
  );
}
