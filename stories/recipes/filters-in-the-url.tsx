import { useState } from "react";
import { SchemaForm } from "schemaform";
import { toSearchParams } from "schemaform/core";
import * as z from "zod";

const schema = z.object({
  search: z.string().optional(),
  status: z.enum(["open", "closed"]).optional(),
  mine: z.boolean(),
});

export function FiltersInTheUrl() {
  // In an app, this pair comes from your router's `useSearchParams()`.
  const [params, setParams] = useState(new URLSearchParams("status=open"));
  return (
    <>
      <SchemaForm
        schema={schema}
        values={params}
        markers="none"
        submitOnChange
        onSubmit={(data) => setParams(toSearchParams(schema, data))}
      />
      <code>{`/issues?${params}`}</code>
    </>
  );
}
