import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  email: z.email(),
  password: z.string(),
  starts: z.date(),
  budget: z.number(),
  topics: z.array(z.enum(["news", "offers"])),
  notes: z.string().optional(),
});

export function ReviewForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{
        email: "name@example.com",
        password: "correct horse",
        starts: new Date("2027-03-01"),
        budget: 12500,
        topics: ["news", "offers"],
      }}
      fields={{ budget: { prefix: "$" } }}
      steps={[
        { title: "Account", fields: ["email", "password"] },
        { title: "Plan", fields: [] },
      ]}
      review
      onSubmit={onSubmit}
    />
  );
}
