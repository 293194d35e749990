import { SchemaForm } from "schemaform/native";
import * as z from "zod";

const schema = z.object({
  name: z.string().min(1),
  email: z.email().describe("We send the receipt here."),
  plan: z.enum(["free", "team", "business"]),
  terms: z.literal(true),
});

// This stands for your API.
const send = async () => ({ fieldErrors: { email: "This address is already in use" } });

export const NativeErrors = () => (
  <SchemaForm schema={schema} fields={{ terms: { widget: "checkbox", label: "I accept the terms" } }} onSubmit={send} />
);
