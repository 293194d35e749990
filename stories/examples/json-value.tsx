import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ settings: z.json() });

export function JsonValueForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm schema={schema} defaultValues={{ settings: { wide: true, columns: [1, 2] } }} onSubmit={onSubmit} />
  );
}
