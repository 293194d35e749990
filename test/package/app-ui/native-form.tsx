import { useState } from "react";
import { SchemaForm } from "schemaform";
import * as z from "zod";
import { widgets } from "@/components/schemaform/widgets";

const schema = z.object({
  seats: z.literal([1, 2]),
  cities: z.array(z.enum(["Oslo", "Lima"])).min(1),
  day: z.date(),
  code: z.string().length(4),
});

export function NativeForm() {
  const [data, setData] = useState<unknown>();
  if (data) return <pre>{JSON.stringify(data)}</pre>;
  return (
    <SchemaForm
      schema={schema}
      widgets={widgets}
      defaultValues={{ day: new Date("2030-03-12") }}
      fields={{ cities: { widget: "combobox" }, code: { widget: "otp" } }}
      onSubmit={setData}
    />
  );
}
