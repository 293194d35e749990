import { SchemaForm } from "schemaform/native";
import * as z from "zod";

const schema = z.object({
  arrival: z.iso.date(),
  nights: z.int().min(1),
  room: z.enum(["single", "double", "suite"]),
  breakfast: z.boolean(),
});

export const NativeSteps = ({ onSubmit }: { onSubmit: (data: z.output<typeof schema>) => unknown }) => (
  <SchemaForm
    schema={schema}
    defaultValues={{ arrival: "2030-03-01", nights: 2 }}
    steps={[
      { title: "Dates", fields: ["arrival", "nights"] },
      { title: "Room", fields: ["room", "breakfast"] },
    ]}
    review
    onSubmit={onSubmit}
  />
);
