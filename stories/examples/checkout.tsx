import { SchemaForm } from "schemaform";
import * as z from "zod";

export const checkout = z.object({
  name: z.string().min(1),
  email: z.email(),
  address: z.object({ street: z.string().min(1), city: z.string().min(1), postalCode: z.string().min(1) }),
  payment: z.discriminatedUnion("method", [
    z.object({
      method: z.literal("card"),
      cardNumber: z.creditCard(),
      cvc: z.string().regex(/^\d{3,4}$/, "Enter the 3 or 4 digits on the card"),
    }),
    z.object({ method: z.literal("invoice"), reference: z.string().optional() }),
  ]),
});

export function CheckoutForm({ onSubmit }: { onSubmit: (data: z.output<typeof checkout>) => unknown }) {
  return (
    <SchemaForm
      schema={checkout}
      steps={[
        { title: "Your details", fields: ["name", "email"] },
        { title: "Delivery", description: "Where should we send it?", fields: ["address"] },
        { title: "How you pay", fields: ["payment"] },
      ]}
      review
      fields={{ address: { columns: 2 }, "address.street": { span: 2 }, "payment.method": { widget: "radio" } }}
      submitLabel="Place order"
      onSubmit={onSubmit}
    />
  );
}
