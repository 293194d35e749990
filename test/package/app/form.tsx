import { useState } from "react";
import { SchemaForm, type Components } from "schemaform";
import { formRegistry } from "schemaform/core";
import * as z from "zod";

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
