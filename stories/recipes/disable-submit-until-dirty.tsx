import { SchemaFields, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1) });

export function DisableSubmitUntilDirty({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  const form = useSchemaForm({ schema, defaultValues: { name: "Website" } });
  return (
    <SchemaForm form={form} onSubmit={onSubmit}>
      <SchemaFields />
      <div>
        <SubmitButton disabled={!form.formState.isDirty}>Save</SubmitButton>
      </div>
    </SchemaForm>
  );
}
