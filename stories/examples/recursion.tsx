import { SchemaForm } from "schemaform";
import * as z from "zod";

const folder = z.object({
  title: z.string().min(1),
  get folders() {
    return z.array(folder).meta({ itemLabel: "folder" });
  },
});

export function RecursionForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={folder}
      defaultValues={{ title: "Home", folders: [{ title: "Photos", folders: [{ title: "2027" }] }] }}
      onSubmit={onSubmit}
    />
  );
}
