import { SchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1), email: z.email(), company: z.string().optional() });

export function CancelButton({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      buttons={
        <Button type="reset" variant="outline">
          Cancel
        </Button>
      }
      onSubmit={onSubmit}
    />
  );
}
