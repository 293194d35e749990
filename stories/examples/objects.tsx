import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  title: z.string().min(1),
  venue: z.object({ city: z.string(), room: z.object({ floor: z.int(), seats: z.int() }) }),
});

export function ObjectsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
