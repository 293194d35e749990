import { forwardRef, useRef, useState } from "react";
import { SchemaField, SchemaFields, SchemaForm, SubmitButton, useSchemaForm, type Components } from "schemaform";
import { formRegistry } from "schemaform/core";
import { Input } from "schemaform/ui";
import * as z from "zod/v4";

// Otherwise Zod tries `new Function` once, to see whether it may, and the browser reports that.
z.config({ jitless: location.search === "?jitless" });

const schema = z.object({
  email: z.email(),
  password: z.string().min(8),
  seats: z.int(),
  city: z.enum(["Oslo", "Lima"]).register(formRegistry, { widget: "combobox" }),
  terms: z.literal(true),
});

export function Form({ components }: { components?: Components }) {
  const [data, setData] = useState<z.output<typeof schema>>();
  return (
    <>
      <SchemaForm schema={schema} components={components} onSubmit={setData} />
      {data && <pre>{JSON.stringify(data)}</pre>}
    </>
  );
}

const Tick = forwardRef<HTMLButtonElement, { checked?: boolean | "indeterminate" }>(function Tick({ checked }, ref) {
  return <button ref={ref} role="checkbox" aria-checked={checked === true} />;
});

/** Not shown: it is here so that the types of the other ways in are compiled. */
export function Laid() {
  const form = useSchemaForm({ schema, defaultValues: { seats: 1 } });
  const box = useRef<HTMLInputElement>(null);
  const seats: number | undefined = form.watch("seats");
  // @ts-expect-error The schema has no such key.
  form.getValues("nothing");
  return (
    <SchemaForm form={form} components={{ Checkbox: Tick }} onSubmit={({ city }) => city satisfies "Oslo" | "Lima"}>
      <SchemaField name="email" />
      <SchemaFields />
      <Input ref={box} defaultValue={seats} />
      <SubmitButton />
    </SchemaForm>
  );
}
