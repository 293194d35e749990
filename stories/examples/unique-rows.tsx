import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  invitations: z
    .array(z.object({ email: z.email(), role: z.enum(["viewer", "editor"]) }))
    .superRefine((rows, context) => {
      rows.forEach(({ email }, index) => {
        if (rows.findIndex((row) => row.email === email) < index)
          context.addIssue({ code: "custom", path: [index, "email"], message: "This address is already invited" });
      });
    }),
});

export function UniqueRowsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ invitations: [{ email: "a@example.com" }, {}] }}
      fields={{ "invitations.*": { columns: 2 } }}
      onSubmit={onSubmit}
    />
  );
}
