import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  position: z.tuple([z.number().meta({ title: "Latitude" }), z.number().meta({ title: "Longitude" })]),
});

export function TupleForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
