import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ team: z.string().min(1), labels: z.array(z.string()) });

export function CreatableCombobox({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{
        team: { options: ["Design", "Sales"], creatable: true },
        labels: { options: ["bug", "docs"], creatable: true },
      }}
      onSubmit={onSubmit}
    />
  );
}
