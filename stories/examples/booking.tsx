import { SchemaForm } from "schemaform";
import * as z from "zod";

export const booking = z.object({
  stay: z
    .object({ arrival: z.iso.date(), departure: z.iso.date() })
    .refine(({ arrival, departure }) => arrival < departure, { path: ["departure"], error: "Leave after you arrive" }),
  room: z.enum(["single", "double", "suite"]),
  guests: z.int().min(1).max(4),
  extraBed: z.boolean(),
});

export function BookingForm({ onSubmit }: { onSubmit: (data: z.output<typeof booking>) => unknown }) {
  return (
    <SchemaForm
      schema={booking}
      defaultValues={{ stay: { arrival: "2030-03-12", departure: "2030-03-15" }, room: "double", guests: 2 }}
      fields={{
        stay: { widget: "dateRange" },
        room: { widget: "toggle" },
        guests: {
          warn: ({ value, values }) => values.room === "single" && Number(value) > 1 && "A single room has one bed.",
        },
        extraBed: { helpText: "Not in a single room.", disabledWhen: ({ values }) => values.room === "single" },
      }}
      submitLabel="Book"
      onSubmit={onSubmit}
    />
  );
}
