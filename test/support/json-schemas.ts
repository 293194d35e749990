import { fromOpenApi } from "schemaform/json-schema";

export const [string, integer] = ["string", "integer"].map((type) => ({ type }));
export const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const api = (schema, schemas = {}, media = "application/json", options?) =>
  fromOpenApi(
    { paths: { "/a": { post: { requestBody: { content: { [media]: { schema } } } } } }, components: { schemas } },
    "POST /a",
    options,
  );
