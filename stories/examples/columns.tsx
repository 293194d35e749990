import { SchemaForm } from "schemaform";
import * as z from "zod";

const address = z.object({ street: z.string().min(1), postalCode: z.string().min(1), city: z.string().min(1) });

export function ColumnsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={address}
      fields={{ "": { columns: 3 }, street: { span: "full" }, city: { span: 2 } }}
      onSubmit={onSubmit}
    />
  );
}
