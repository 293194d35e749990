import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  payment: z.discriminatedUnion("method", [
    z
      .object({ method: z.literal("transfer"), holder: z.string().min(1), iban: z.iban() })
      .meta({ title: "Bank transfer" }),
    z.object({ method: z.literal("invoice"), holder: z.string().min(1), days: z.literal([14, 30]) }),
  ]),
  pet: z.discriminatedUnion("bringingAPet", [
    z.object({ bringingAPet: z.literal(true), species: z.string().min(1) }),
    z.object({ bringingAPet: z.literal(false) }),
  ]),
});

export function TaggedUnionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ payment: { method: "transfer" } }}
      fields={{ "pet.bringingAPet": { label: "I am bringing a pet" } }}
      onSubmit={onSubmit}
    />
  );
}
