import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ owner: z.string() });

// These stand for your API.
const teams = [
  { value: "t1", label: "Design" },
  { value: "t2", label: "Sales" },
  { value: "t3", label: "Support" },
];
const searchTeams = async (query: string) =>
  teams.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())).slice(0, 2);
const fetchName = async (id: string) => teams.find(({ value }) => value === id)?.label;

export function LabelOfASavedId({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ owner: "t3" }}
      fields={{
        owner: {
          widget: "combobox",
          options: ({ query }) => searchTeams(query),
          optionLabel: (id) => fetchName(String(id)),
        },
      }}
      onSubmit={onSubmit}
    />
  );
}
