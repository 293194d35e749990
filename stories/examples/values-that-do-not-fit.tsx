import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  title: z.string(),
  price: z.number(),
  start: z.date(),
  seats: z.int(),
  plan: z.enum(["free", "team"]),
});

const saved: object = { title: null, price: "12.50", start: "2027-03-01T00:00:00Z", seats: "a few", plan: "legacy" };

/** Saved values of the wrong type are read where their meaning is plain, and otherwise shown with an error. */
export function ValuesThatDoNotFitForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} defaultValues={saved} onSubmit={onSubmit} />;
}
