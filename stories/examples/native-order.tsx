import { SchemaForm } from "schemaform/native";
import * as z from "zod";

const schema = z.object({
  items: z.array(z.object({ product: z.string().min(1), quantity: z.int().min(1) })).min(1),
  payment: z.discriminatedUnion("method", [
    z.object({ method: z.literal("card"), cardNumber: z.string().min(1) }),
    z.object({ method: z.literal("invoice"), reference: z.string().optional() }),
  ]),
  deliveryAddress: z.object({ street: z.string().min(1), city: z.string().min(1) }).optional(),
});

const defaultValues = {
  items: [
    { product: "Green tea", quantity: 2 },
    { product: "Teapot", quantity: 1 },
  ],
  payment: { method: "card" as const },
};

export const NativeOrder = ({ onSubmit }: { onSubmit: (data: z.output<typeof schema>) => unknown }) => (
  <SchemaForm
    schema={schema}
    defaultValues={defaultValues}
    fields={{ items: { confirmRemove: true } }}
    theme={{ primary: "#4f46e5", primaryForeground: "#ffffff", radius: 14 }}
    submitLabel="Place order"
    onSubmit={onSubmit}
  />
);
