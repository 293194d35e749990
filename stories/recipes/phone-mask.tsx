import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ phone: z.string().length(14, "Enter all ten digits") });

export function PhoneMask({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} fields={{ phone: { mask: "(999) 999-9999" } }} onSubmit={onSubmit} />;
}
