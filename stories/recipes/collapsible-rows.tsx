import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ stops: z.array(z.object({ city: z.string().min(1), nights: z.int().min(1) })) });

export function CollapsibleRows({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{ stops: { collapsible: true, itemTitle: ({ value }) => (value as { city?: string }).city } }}
      defaultValues={{
        stops: [
          { city: "Oslo", nights: 2 },
          { city: "Lima", nights: 5 },
        ],
      }}
      onSubmit={onSubmit}
    />
  );
}
