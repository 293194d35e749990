import { SchemaForm } from "schemaform";
import * as z from "zod";

const common = { name: z.string().min(1), amount: z.number().positive(), reason: z.string().min(10) };

// The branch that is chosen on the first step decides which of the later ones apply.
const application = z.discriminatedUnion("applicant", [
  z.object({ applicant: z.literal("person"), ...common, born: z.date() }).meta({ title: "A person" }),
  z
    .object({ applicant: z.literal("charity"), ...common, trustees: z.array(z.string().min(1)).min(1) })
    .meta({ title: "A charity" }),
]);

export function ApplicationForm({ onSubmit }: { onSubmit: (data: z.output<typeof application>) => unknown }) {
  return (
    <SchemaForm
      schema={application}
      steps={[
        {
          title: "Who is applying?",
          description: "Reload at any point, and you carry on where you were.",
          fields: ["applicant", "name"],
        },
        { title: "About you", fields: ["born"] },
        { title: "About the charity", fields: ["trustees"] },
        { title: "The grant", fields: ["amount", "reason"] },
      ]}
      review
      draft={{ key: "grant-application", storage: sessionStorage }}
      fields={{
        applicant: { widget: "radio" },
        born: { label: "Date of birth" },
        trustees: { itemLabel: "trustee" },
        amount: { prefix: "£" },
      }}
      onSubmit={onSubmit}
    />
  );
}
