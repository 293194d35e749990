"use client";

import { SchemaForm } from "schemaform";
import { authClient } from "../../lib/auth-client";
import { forgotPassword } from "../../lib/schemas";

export default function ForgotPasswordPage() {
  return (
    <>
      <h1>Forgot your password?</h1>
      <SchemaForm
        schema={forgotPassword}
        submitLabel="Send link"
        onSubmit={async ({ email }) => {
          const reply = await authClient.requestPasswordReset({ email, redirectTo: "/reset-password" });
          return reply.error
            ? reply
            : {
                success: true,
                message: "If that address has an account, a link is on its way. Look in the server's console.",
              };
        }}
      />
    </>
  );
}
