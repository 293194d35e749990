import { SchemaField, SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import * as z from "zod";

export function OwnLayoutForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      onSubmit={onSubmit}
      schema={z.object({
        title: z.string().min(1),
        steps: z.array(z.object({ task: z.string().min(1), minutes: z.int() })).min(1),
        notes: z.string().optional(),
      })}
    >
      <SchemaField name="title" />
      <SchemaField name="steps">
        {({ name, actions }) => (
          <div style={{ display: "flex", flexWrap: "wrap", alignItems: "end", gap: 8 }}>
            <div style={{ flex: "3 1 10rem" }}>
              <SchemaField name={`${name}.task`} />
            </div>
            <div style={{ flex: "1 1 5rem" }}>
              <SchemaField name={`${name}.minutes`} />
            </div>
            {actions}
          </div>
        )}
      </SchemaField>
      <SchemaFields except={["title", "steps"]} />
      <SubmitButton />
    </SchemaForm>
  );
}
