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

export function SectionsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={profile} fields={{ "": { groups, columns: 2 } }} onSubmit={onSubmit} />;
}
