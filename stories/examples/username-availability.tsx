import { SchemaForm } from "schemaform";
import * as z from "zod";

async function isFree(username: string) {
  await new Promise((done) => setTimeout(done, 600));
  return !["admin", "root"].includes(username);
}

const schema = z.object({
  username: z.string().min(3).refine(isFree, "That username is taken").describe("“admin” and “root” are taken."),
  city: z.string(),
});

export function UsernameAvailabilityForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
