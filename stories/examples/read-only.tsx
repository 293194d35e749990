import { SchemaForm } from "schemaform";
import * as z from "zod";

const address = z.object({ street: z.string().min(1), postalCode: z.string().min(1), city: z.string().min(1) });

export function ReadOnlyForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={address}
      defaultValues={{ street: "1 Harbour Road", postalCode: "0150", city: "Oslo" }}
      readOnly
      onSubmit={onSubmit}
    />
  );
}
