import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  guests: z.array(z.object({ meal: z.enum(["meat", "vegetarian", "other"]), request: z.string().optional() })).min(1),
});

export function ConditionalFieldsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ guests: [{ meal: "other" }] }}
      fields={{
        guests: { itemLabel: "guest" },
        "guests.*.request": { when: ({ siblings }) => siblings.meal === "other" },
      }}
      onSubmit={onSubmit}
    />
  );
}
