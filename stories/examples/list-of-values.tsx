import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ links: z.array(z.url()).max(4) });

export function ListOfValuesForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ links: ["https://example.com", "https://example.org"] }}
      fields={{ links: { itemLabel: "link" } }}
      onSubmit={onSubmit}
    />
  );
}
