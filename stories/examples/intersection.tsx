import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ title: z.string().min(1) }).and(z.object({ pages: z.int() }));

export function IntersectionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
