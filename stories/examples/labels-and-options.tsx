import { SchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

const dot = (color: string) => <span style={{ width: 10, height: 10, borderRadius: 5, background: color }} />;

const priorities = [
  { value: "low", icon: dot("seagreen"), description: "Within a week." },
  { value: "high", icon: dot("crimson"), description: "Within a day." },
];

const schema = z.object({
  search: z.string(),
  project: z.string(),
  priority: z.enum(["low", "high"]),
  watching: z.array(z.enum(["low", "high"])),
  fallback: z.enum(["low", "high"]).optional(),
});

export function LabelsAndOptionsForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      fields={{
        search: {
          hideLabel: true,
          placeholder: "Search",
          addon: (
            <Button type="button" variant="outline">
              Find
            </Button>
          ),
        },
        project: { orientation: "horizontal", helpContent: <em>As it is on the invoice.</em> },
        priority: { widget: "radio", options: priorities, info: "It decides who is woken up." },
        watching: { variant: "card", options: priorities },
        fallback: { widget: "combobox", options: priorities },
      }}
      onSubmit={onSubmit}
    />
  );
}
