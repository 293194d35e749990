import { SchemaForm } from "schemaform";
import { fromValibot } from "schemaform/valibot";
import * as v from "valibot";

const schema = fromValibot(v.object({ email: v.pipe(v.string(), v.email()), arrival: v.optional(v.date()) }));

export function ValibotForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
