import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  ports: z.set(z.int()),
  discounts: z.map(z.int().meta({ title: "Quantity" }), z.number().meta({ title: "Percent" })),
});

export function SetAndMapForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ ports: new Set([443]), discounts: new Map([[10, 5]]) }}
      onSubmit={onSubmit}
    />
  );
}
