import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ business: z.boolean(), vatNumber: z.string().optional() });

export function RequiredWhenShown({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{ vatNumber: { when: ({ values }) => values.business, requiredWhenShown: true } }}
      defaultValues={{ business: true }}
      onSubmit={onSubmit}
    />
  );
}
