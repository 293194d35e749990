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
}

const METHODS = ["post", "put", "patch", "delete", "get", "query"];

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
        const [, chosen] =
          media.find(([type]) => /json/.test(type)) ?? media.find(([type]) => /form/.test(type)) ?? media[0] ?? [];
        // Swagger 2 has the body among the parameters.
        const old = (Array.isArray(parameters) ? parameters : [])
          .map((each) => resolved(each))
          .find((each) => each.in === "body");
        const route = `${method.toUpperCase()} ${path}`;
        return {
          id: typeof operationId === "string" ? operationId : route,
          route,
          body: resolved(chosen).schema ?? old?.schema,
        };
      }),
  );
}
