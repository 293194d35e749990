import { SchemaForm } from "schemaform";
import * as z from "zod";

const profile = z.object({
  name: z.string().min(1),
  email: z.email(),
  street: z.string().min(1),
  city: z.string().min(1),
});

const groups = [
  { title: "Contact", description: "How we reach you.", fields: ["name", "email"] },
  { title: "Address", fields: ["street", "city"] },
];

const defaultValues = { name: "Ada Lovelace", email: "ada@example.com" };

export function AccordionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={profile}
      defaultValues={defaultValues}
      fields={{ "": { groups, groupAs: "accordion" } }}
      onSubmit={onSubmit}
    />
  );
}
