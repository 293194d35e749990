import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z
  .object({ checkIn: z.date(), checkOut: z.date(), guests: z.int() })
  .refine(({ checkIn, checkOut }) => checkOut > checkIn, {
    path: ["checkOut"],
    error: "Check out must be after check in",
  });

export function CheckInAndOutForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ checkIn: new Date("2027-03-08"), checkOut: new Date("2027-03-01") }}
      fields={{ "": { columns: 2 } }}
      onSubmit={onSubmit}
    />
  );
}
