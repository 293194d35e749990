import { SchemaForm } from "schemaform";
import { fromJsonSchema } from "schemaform/json-schema";

const schema = fromJsonSchema({
  properties: { email: { format: "email" }, phone: { type: "string" } },
  anyOf: [{ required: ["email"] }, { required: ["phone"] }],
  dependentSchemas: { phone: { properties: { bestTime: { enum: ["morning", "evening"] } } } },
});

export function JsonSchemaForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
