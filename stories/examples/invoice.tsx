import { SaveButton, SchemaFields, SchemaForm, SubmitButton, type FieldOverrides } from "schemaform";
import * as z from "zod";

const line = z.object({
  id: z.string().optional(),
  item: z.string().min(1),
  quantity: z.int().min(1).default(1),
  price: z.number().min(0),
  amount: z.number(),
});

export const invoice = z.object({
  client: z.string().min(1),
  due: z.iso.date(),
  lines: z.array(line).min(1),
  taxRate: z.number().min(0).max(1),
  total: z.number(),
});

const format = { style: "currency", currency: "USD" } as const;
const inCents = (amount: number) => Math.round(amount * 100) / 100;

const fields: FieldOverrides<typeof invoice> = {
  "": { columns: 2 },
  due: { widget: "calendar" },
  lines: { layout: "table", sortable: "drag", duplicate: true },
  "lines.*.id": { hidden: true },
  "lines.*.price": { format, warn: ({ value }) => value === 0 && "This line is free." },
  "lines.*.amount": {
    format,
    compute: ({ siblings }) => inCents(Number(siblings.quantity ?? 1) * Number(siblings.price)),
  },
  taxRate: { format: { style: "percent" }, info: "Charged on every line." },
  total: {
    format,
    compute: ({ values: { lines = [], taxRate = 0 } }) =>
      inCents(lines.reduce((sum, { amount = 0 }) => sum + amount, 0) * (1 + taxRate)),
  },
};

const saved = {
  client: "Harbour Books",
  due: "2030-03-27",
  lines: [
    { id: "a", item: "Website design", quantity: 1, price: 2400 },
    { id: "b", item: "Hosting, by the month", quantity: 12, price: 18.5 },
  ],
  taxRate: 0.2,
};

export function InvoiceForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm schema={invoice} fields={fields} defaultValues={saved} onSubmit={onSubmit} warnOnLeave>
      <SchemaFields />
      <div className="bar end">
        <SaveButton onSave={(draft) => onSubmit({ draft })} />
        <SubmitButton>Send</SubmitButton>
      </div>
    </SchemaForm>
  );
}
