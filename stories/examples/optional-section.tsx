import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  recipient: z.string().min(1),
  giftCard: z.object({ from: z.string().min(1), message: z.string() }).optional(),
});

export function OptionalSectionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
