import { SchemaForm, SchemaFormProvider } from "schemaform";
import type { FieldNode } from "schemaform/core";
import * as z from "zod";

const schema = z.object({ size: z.enum(["small", "large"]), crust: z.enum(["thin", "deep"]) });

const fieldDefaults = (node: FieldNode) => node.kind === "choice" && { widget: "radio" };

export function EnumsAsRadioButtons({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaFormProvider fieldDefaults={fieldDefaults}>
      <SchemaForm schema={schema} onSubmit={onSubmit} />
    </SchemaFormProvider>
  );
}
