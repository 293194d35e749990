import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  newPassword: z.string().min(10, "At least 10 characters").regex(/[A-Z]/, "A capital letter").regex(/\d/, "A digit"),
});

export function PasswordChecklist({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} fields={{ newPassword: { checklist: true } }} onSubmit={onSubmit} />;
}
