import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  email: z.email(),
  age: z.int().min(18),
  plan: z.enum(["free", "team"]),
  topics: z.array(z.enum(["news", "offers"])).min(1),
  terms: z.literal(true),
});

export function ErrorSummaryLinksForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
