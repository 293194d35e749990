import { SchemaForm } from "schemaform";
import * as z from "zod";

const zones = Intl.supportedValuesOf("timeZone").map((zone) => ({
  value: zone,
  label: zone.split("/").at(-1)?.replaceAll("_", " "),
  group: zone.split("/")[0],
}));

const schema = z.object({
  languages: z.array(z.enum(["arabic", "english", "french", "german", "spanish"])),
  part: z.string().optional(),
  timeZone: z.string().min(1),
});

export function LongComboboxForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ languages: ["english", "french"] }}
      fields={{
        languages: { widget: "combobox" },
        part: {
          widget: "combobox",
          helpText: "One of 10,000.",
          options: Array.from({ length: 10_000 }, (_, i) => `P-${10_000 + i}`),
        },
        timeZone: { widget: "combobox", options: zones },
      }}
      onSubmit={onSubmit}
    />
  );
}
