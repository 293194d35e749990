import { SchemaForm } from "schemaform";
import { formRegistry } from "schemaform/core";
import * as z from "zod";

// A saved subtask sends its id back unseen. A new one has none.
const id = z.string().optional().register(formRegistry, { hidden: true });

export const task = z.object({
  id,
  title: z.string().min(1),
  description: z.string().nullable(),
  priority: z.enum(["low", "normal", "high"]).default("normal"),
  due: z.iso.date().nullable(),
  subtasks: z
    .array(z.object({ id, title: z.string().min(1), done: z.boolean() }))
    .register(formRegistry, { itemLabel: "subtask" }),
});

const saved = {
  id: "task_41",
  title: "Release version 2",
  description: null,
  due: "2027-02-01",
  subtasks: [
    { id: "sub_1", title: "Write the upgrade guide", done: true },
    { id: "sub_2", title: "Tag the release", done: false },
  ],
};

export function TaskForm({ onSubmit }: { onSubmit: (data: z.output<typeof task>) => unknown }) {
  return <SchemaForm schema={task} defaultValues={saved} submitLabel="Save task" onSubmit={onSubmit} />;
}
