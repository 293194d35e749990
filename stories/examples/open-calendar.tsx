import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ deadline: z.date().min(new Date("2030-03-05")) });

export function OpenCalendarForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ deadline: new Date("2030-03-12") }}
      fields={{ deadline: { widget: "calendar" } }}
      onSubmit={onSubmit}
    />
  );
}
