import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ stops: z.array(z.object({ city: z.string().min(1), nights: z.int().default(2) })).min(2) });

export function ListOfObjectsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{ stops: { itemLabel: "stop" }, "stops.*": { columns: 2 } }}
      onSubmit={onSubmit}
    />
  );
}
