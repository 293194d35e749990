import { SchemaForm } from "schemaform";
import { fromZod3 } from "schemaform/zod3";
import { z as z3 } from "zod/v3";

const schema = fromZod3(z3.object({ email: z3.string().email(), seats: z3.number().int().min(1).default(1) }));

export function Zod3Form({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
