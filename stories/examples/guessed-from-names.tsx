import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  smtpHost: z.string().min(1),
  apiKey: z.string().min(1),
  privateKey: z.string().optional(),
  method: z.enum(["GET", "PUT", "PATCH"]),
  expiry: z.union([z.object({ days: z.int() }), z.object({ never: z.literal(true) })]),
  confirmation: z.literal("replace the key").describe("Type “replace the key”."),
});

/** With no metadata: acronyms, masked keys, methods left as they are, and a phrase that has to be typed. */
export function GuessedFromNamesForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
