import { SchemaForm } from "schemaform";
import { formRegistry } from "schemaform/core";
import * as z from "zod";

const regions = new Intl.DisplayNames("en", { type: "region" });
const countries = ["BR", "DE", "JP", "NO", "US"].map((code) => ({ value: code, label: regions.of(code) }));

const address = z
  .object({
    street: z.string().min(1).register(formRegistry, { span: "full" }),
    city: z.string().min(1),
    postalCode: z.string().min(1),
    country: z.string().min(1).register(formRegistry, { options: countries, span: "full" }),
  })
  .register(formRegistry, { columns: 2 });

export const company = z.object({
  companyName: z.string().min(1),
  website: z.url().or(z.literal("")),
  employees: z.int().positive().nullable(),
  billingAddress: address,
  shippingAddress: address.optional().describe("Add one if it differs from the billing address."),
  skills: z.array(z.string().min(1)).min(1).register(formRegistry, { itemLabel: "skill" }),
});

export function CompanyProfileForm({ onSubmit }: { onSubmit: (data: z.output<typeof company>) => unknown }) {
  return <SchemaForm schema={company} submitLabel="Save profile" onSubmit={onSubmit} />;
}
