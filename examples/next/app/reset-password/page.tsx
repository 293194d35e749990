"use client";

import { useRouter } from "next/navigation";
import { SchemaForm } from "schemaform";
import { authClient } from "../../lib/auth-client";
import { resetPassword } from "../../lib/schemas";

export default function ResetPasswordPage() {
  const router = useRouter();
  return (
    <>
      <h1>Choose a new password</h1>
      <SchemaForm
        schema={resetPassword}
        submitLabel="Set password"
        onSubmit={({ newPassword }) => {
          const token = new URLSearchParams(location.search).get("token");
          if (!token) return { success: false, message: "This link has expired. Ask for a new one." };
          return authClient.resetPassword({ newPassword, token }, { onSuccess: () => router.push("/sign-in") });
        }}
      />
    </>
  );
}
