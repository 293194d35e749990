import { createSchemaForm, dateWidget, wizard } from "schemaform/lite";
import * as z from "zod";

const SmallForm = createSchemaForm({ features: [wizard], widgets: [dateWidget] });

const schema = z.object({ name: z.string().min(1), arrival: z.iso.date() });

/** `schemaform/lite` makes a form of the parts that you name, and your bundle holds no others. */
export function OnlyThePartsYouNeedForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SmallForm
      schema={schema}
      steps={[
        { title: "Who", fields: ["name"] },
        { title: "When", fields: ["arrival"] },
      ]}
      onSubmit={onSubmit}
    />
  );
}
