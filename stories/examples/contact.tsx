import { SchemaForm } from "schemaform";
import { formRegistry } from "schemaform/core";
import * as z from "zod";

export const contact = z.object({
  name: z.string().min(2).register(formRegistry, { label: "Full name" }),
  email: z.email(),
  phone: z.string().optional().describe("Only if you would like a call back."),
  topic: z.enum(["sales", "support", "billing"]),
  message: z.string().min(10).max(500),
  newsletter: z.boolean().meta({ title: "Send me product news" }),
});

export function ContactForm({ onSubmit }: { onSubmit: (data: z.output<typeof contact>) => unknown }) {
  return (
    <SchemaForm
      schema={contact}
      fields={{ "": { columns: 2 }, newsletter: { span: "full" } }}
      submitLabel="Send message"
      onSubmit={onSubmit}
    />
  );
}
