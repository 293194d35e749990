import { useFormContext } from "react-hook-form";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import { FormControl, FormDescription, FormField, FormItem, FormLabel, FormMessage, Input } from "schemaform/ui";
import * as z from "zod";

function Slug() {
  const { watch } = useFormContext();
  return (
    <FormField
      name="slug"
      render={({ field }) => (
        <FormItem>
          <FormLabel>Address</FormLabel>
          <FormControl>
            <Input {...field} />
          </FormControl>
          <FormDescription>example.com/{watch("slug")}</FormDescription>
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

export function FieldWrittenByHandForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm onSubmit={onSubmit} schema={z.object({ title: z.string().min(1), slug: z.string().min(3) })}>
      <SchemaFields except={["slug"]} />
      <Slug />
      <div>
        <SubmitButton />
      </div>
    </SchemaForm>
  );
}
