import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ redirectUrls: z.array(z.object({ value: z.url() })) });

/** Rows are named from their list, and a row of one key is one line. */
export function RowsOfOneKeyForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ redirectUrls: [{ value: "https://example.com/done" }, { value: "https://example.org/done" }] }}
      onSubmit={onSubmit}
    />
  );
}
