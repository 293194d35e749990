import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ members: z.array(z.email()) });

export function ConfirmBeforeRemoving({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{ members: { confirmRemove: true } }}
      defaultValues={{ members: ["one@example.com", "two@example.com"] }}
      onSubmit={onSubmit}
    />
  );
}
