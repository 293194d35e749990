import { SchemaForm } from "schemaform";
import * as z from "zod";

const article = z.object({ title: z.string().min(1), body: z.string(), published: z.boolean() });

export function Editor({ onSubmit: save }: { onSubmit: (data: z.output<typeof article>) => unknown }) {
  return (
    <SchemaForm
      schema={article}
      defaultValues={{ title: "Untitled" }}
      fields={{
        body: { helpText: "Type “offline” to see a save fail.", inputProps: { rows: 8 } },
        published: { widget: "switch" },
      }}
      onAutosave={async (data) => {
        await new Promise((done) => setTimeout(done, 500));
        if (data.body.includes("offline")) throw new TypeError("Failed to fetch");
        await save(data);
      }}
    />
  );
}
