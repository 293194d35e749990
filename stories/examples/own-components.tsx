import { SchemaForm, SchemaFormProvider } from "schemaform";
import { Input } from "schemaform/ui";
import * as z from "zod";

const address = z.object({ street: z.string().min(1), postalCode: z.string().min(1), city: z.string().min(1) });

export function OwnComponentsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaFormProvider
      components={{
        Input: (props) => (
          <Input {...props} style={{ borderRadius: 0, borderWidth: "0 0 2px", paddingInline: 0, boxShadow: "none" }} />
        ),
      }}
    >
      <SchemaForm onSubmit={onSubmit} schema={address} />
    </SchemaFormProvider>
  );
}
