import { SchemaForm } from "schemaform";
import * as z from "zod";

export const signUp = z
  .object({
    email: z.email(),
    password: z.string().min(8).describe("At least 8 characters."),
    confirmPassword: z.string().min(1),
    terms: z.literal(true, "Accept the terms to continue").meta({ title: "I accept the terms of service" }),
  })
  .refine((data) => data.password === data.confirmPassword, {
    path: ["confirmPassword"],
    error: "The passwords do not match",
  });

export function SignUpForm({ onSubmit }: { onSubmit: (data: z.output<typeof signUp>) => unknown }) {
  return <SchemaForm schema={signUp} submitLabel="Create account" onSubmit={onSubmit} />;
}
