import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  reachMeBy: z.xor([z.object({ email: z.email() }), z.object({ phone: z.e164() })]),
  width: z.union([z.number(), z.literal("auto")]).describe("A number, or auto."),
});

export function PlainUnionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ reachMeBy: { email: "name@example.com" }, width: "auto" }}
      onSubmit={onSubmit}
    />
  );
}
