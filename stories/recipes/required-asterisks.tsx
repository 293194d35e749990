import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1), email: z.email(), company: z.string().optional() });

export function RequiredAsterisks({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} markers="required" onSubmit={onSubmit} />;
}
