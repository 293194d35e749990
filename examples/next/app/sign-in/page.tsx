"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { SchemaForm } from "schemaform";
import { authClient } from "../../lib/auth-client";
import { signIn } from "../../lib/schemas";

export default function SignInPage() {
  const router = useRouter();
  return (
    <>
      <h1>Sign in</h1>
      {/* Better Auth's `{ data, error }` is a reply that the form understands. */}
      <SchemaForm
        schema={signIn}
        submitLabel="Sign in"
        onSubmit={(data) => authClient.signIn.email(data, { onSuccess: () => router.push("/account") })}
      />
      <p>
        <Link href="/forgot-password">Forgot your password?</Link>
      </p>
    </>
  );
}
