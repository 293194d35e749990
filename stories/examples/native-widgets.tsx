import { SchemaForm } from "schemaform/native";
import * as z from "zod";

const schema = z.object({
  name: z.string().min(1),
  email: z.email().describe("We send the receipt here."),
  password: z.string().min(8),
  birthday: z.iso.date().optional(),
  budget: z.number().min(0),
  plan: z.enum(["free", "team", "business"]),
  country: z.enum(["Austria", "Brazil", "Canada", "Denmark", "Egypt", "France", "Ghana", "India", "Japan"]),
  channels: z.array(z.enum(["email", "push"])),
  skills: z.array(z.string()),
  notes: z.string().max(200).optional(),
  newsletter: z.boolean(),
  terms: z.literal(true),
});

export const NativeWidgets = ({ onSubmit }: { onSubmit: (data: z.output<typeof schema>) => unknown }) => (
  <SchemaForm
    schema={schema}
    defaultValues={{ skills: ["React", "Zod"], channels: ["push"], country: "Japan", newsletter: true }}
    fields={{
      password: { checklist: true },
      budget: { prefix: "$", suffix: "a month", info: "You can change this at any time." },
      skills: { widget: "tags" },
      terms: { widget: "checkbox", label: "I accept the terms" },
    }}
    onSubmit={onSubmit}
  />
);
