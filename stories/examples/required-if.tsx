import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z
  .object({ business: z.boolean().meta({ title: "I am buying for a business" }), vatNumber: z.string().optional() })
  .refine((data) => !data.business || data.vatNumber, {
    path: ["vatNumber"],
    error: "A business must give its VAT number",
  });

export function RequiredIfForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} defaultValues={{ business: true }} onSubmit={onSubmit} />;
}
