import { useState } from "react";
import { SchemaForm } from "schemaform";
import * as z from "zod";
import { widgets } from "@/components/schemaform/widgets";

const schema = z.object({
  seats: z.literal([1, 2]),
  cities: z.array(z.enum(["Oslo", "Lima"])).min(1),
  day: z.date(),
  plan: z.enum(["free", "team", "business"]).optional(),
  code: z.string().length(4),
});

export function NativeForm() {
  const [data, setData] = useState<unknown>();
  const [plans, setPlans] = useState(["free", "team", "business"]);
  if (data) return <pre>{JSON.stringify(data)}</pre>;
  return (
    <>
      <SchemaForm
        schema={schema}
        widgets={widgets}
        defaultValues={{ day: new Date("2030-03-12"), plan: "free" }}
        fields={{
          cities: { widget: "combobox" },
          code: { widget: "otp" },
          seats: { widget: "select" },
          plan: { widget: "select", options: plans.map((value) => ({ value, label: `The ${value} plan` })) },
        }}
        onSubmit={setData}
      />
      <button onClick={() => setPlans(["free", "business"])}>Withdraw team</button>
      <button onClick={() => setPlans(["free"])}>Withdraw business</button>
    </>
  );
}
