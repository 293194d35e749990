"use client";

import { useRouter } from "next/navigation";
import { SchemaForm } from "schemaform";
import { authClient, onField } from "../../lib/auth-client";
import { register } from "../../lib/schemas";

export default function RegisterPage() {
  const router = useRouter();
  return (
    <>
      <h1>Register</h1>
      <SchemaForm
        schema={register}
        submitLabel="Create account"
        onSubmit={async ({ name, email, password }) => {
          const reply = await authClient.signUp.email(
            { name, email, password },
            { onSuccess: () => router.push("/account") },
          );
          return onField(reply, "USER_ALREADY_EXISTS", "email", "This email already has an account");
        }}
      />
    </>
  );
}
