import { SchemaForm } from "schemaform";
import * as z from "zod/v4";

const pick = z.enum(["one", "two"]);
const schema = z.object({
  name: z.string().min(1).describe("As on your passport."),
  password: z.string().min(8),
  notes: z.string().max(500),
  size: pick,
  plan: pick,
  side: pick,
  city: pick,
  extras: z.array(pick),
  terms: z.literal(true),
  alerts: z.boolean(),
  born: z.iso.date(),
  day: z.iso.date(),
  level: z.int().min(0).max(5),
  code: z.string().length(4),
  tags: z.array(z.string()),
  photo: z.file().optional(),
  address: z.object({ street: z.string(), town: z.string() }),
  people: z.array(z.object({ name: z.string(), age: z.int() })),
  lines: z.array(z.object({ item: z.string(), price: z.number() })),
  settings: z.record(z.string(), z.string()),
});

/** Most of what the library draws, for comparing its layout from one page to another. */
export const EveryPart = () => (
  <>
    <SchemaForm
      schema={schema}
      defaultValues={{ tags: ["red"], people: [{ name: "A" }], lines: [{ item: "B" }], settings: { key: "C" } }}
      fields={{
        notes: { widget: "textarea" },
        size: { widget: "select" },
        plan: { widget: "radio" },
        side: { widget: "toggle" },
        city: { widget: "combobox" },
        alerts: { widget: "switch" },
        day: { widget: "calendar" },
        level: { widget: "slider" },
        code: { widget: "otp" },
        tags: { widget: "tags" },
        address: { columns: 2 },
        lines: { layout: "table" },
      }}
    />
    <SchemaForm
      schema={z.object({ a: z.string(), b: z.string() })}
      steps={[
        { title: "First", fields: ["a"] },
        { title: "Second", fields: ["b"] },
      ]}
    />
  </>
);
