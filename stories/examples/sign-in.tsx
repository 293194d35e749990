import { SchemaForm } from "schemaform";
import * as z from "zod";

export const signIn = z.object({
  email: z.email(),
  code: z.string().regex(/^\d{6}$/, "Enter all six digits"),
  terms: z.literal(true),
});

export function SignInForm({ onSubmit }: { onSubmit: (data: z.output<typeof signIn>) => unknown }) {
  return (
    <SchemaForm
      schema={signIn}
      fields={{
        code: { widget: "otp", label: "One-time code", helpText: "From your authenticator app." },
        terms: {
          label: "Terms of service",
          labelContent: (
            <>
              I accept the <a href="#terms">terms of service</a>
            </>
          ),
        },
      }}
      submitLabel="Sign in"
      onSubmit={onSubmit}
    />
  );
}
