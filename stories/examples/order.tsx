import { useWatch } from "react-hook-form";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import * as z from "zod";

export const order = z.object({
  customer: z.string().min(1),
  deliverBy: z.date().optional(),
  lines: z
    .array(z.object({ product: z.string().min(1), quantity: z.int().min(1).default(1), price: z.number().min(0) }))
    .min(1),
});

function Total() {
  const lines = useWatch<z.input<typeof order>, "lines">({ name: "lines" });
  const total = lines.reduce((sum, { quantity = 1, price }) => sum + (quantity * price || 0), 0);
  return <strong>Total: {total.toLocaleString("en-US", { style: "currency", currency: "USD" })}</strong>;
}

export function OrderForm({ onSubmit }: { onSubmit: (data: z.output<typeof order>) => unknown }) {
  return (
    <SchemaForm
      schema={order}
      defaultValues={{
        lines: [
          { product: "Desk lamp", quantity: 2, price: 39.5 },
          { product: "Bulb", quantity: 6, price: 4 },
        ],
      }}
      fields={{
        "": { columns: 2 },
        lines: { itemLabel: "line" },
        "lines.*": { columns: 3 },
        "lines.*.price": { prefix: "$" },
      }}
      onSubmit={onSubmit}
    >
      <SchemaFields />
      <div className="bar">
        <Total />
        <SubmitButton>Place order</SubmitButton>
      </div>
    </SchemaForm>
  );
}
