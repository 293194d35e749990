import { example } from "./support/example";

export default { title: "Examples/Other schemas" };

export const Zod3 = example("zod3");
export const Valibot = example("valibot");
export const Yup = example("yup");

export const JsonSchema = example("json-schema", { name: "JSON Schema" });

export const JsonValue = example("json-value", { name: "A JSON value" });
