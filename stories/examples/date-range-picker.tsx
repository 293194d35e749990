import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ holiday: z.object({ from: z.iso.date(), to: z.iso.date() }).optional() });

export function DateRangePickerForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ holiday: { from: "2030-03-12", to: "2030-03-20" } }}
      fields={{ holiday: { widget: "dateRange" } }}
      onSubmit={onSubmit}
    />
  );
}
