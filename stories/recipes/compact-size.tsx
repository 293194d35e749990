import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1), password: z.string().min(8), role: z.enum(["viewer", "editor"]) });

export function CompactSize({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} size="sm" onSubmit={onSubmit} />;
}
