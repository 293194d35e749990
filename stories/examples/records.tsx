import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  environment: z.record(z.string().uppercase(), z.string()),
  stock: z.record(z.enum(["small", "large"]), z.int()),
});

export function RecordsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ environment: { PORT: "8080", LOG_LEVEL: "info" } }}
      fields={{ environment: { itemLabel: "variable" }, stock: { columns: 2 } }}
      onSubmit={onSubmit}
    />
  );
}
