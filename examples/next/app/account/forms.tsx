"use client";

import { useRouter } from "next/navigation";
import { SchemaForm, xhrUpload } from "schemaform";
import { Button } from "schemaform/ui";
import { authClient, onField } from "../../lib/auth-client";
import { AVATAR, changePassword, profile } from "../../lib/schemas";

const upload = xhrUpload("/api/avatar", AVATAR);

export function ProfileForm(values: { name: string; image: string | null }) {
  const router = useRouter();
  return (
    <SchemaForm
      schema={profile}
      values={values}
      fields={{ image: { upload, helpText: "PNG or JPEG, up to 1 MB." } }}
      submitLabel="Save profile"
      onSubmit={(data) => authClient.updateUser(data, { onSuccess: () => router.refresh() })}
    />
  );
}

export function PasswordForm() {
  return (
    <SchemaForm
      schema={changePassword}
      submitLabel="Change password"
      resetOnSuccess
      onSubmit={async ({ currentPassword, newPassword }) => {
        const reply = await authClient.changePassword({ currentPassword, newPassword, revokeOtherSessions: true });
        if (!reply.error) return { success: true, message: "Your password has been changed." };
        return onField(reply, "INVALID_PASSWORD", "currentPassword", "That is not your current password");
      }}
    />
  );
}

export function SignOut() {
  const router = useRouter();
  return (
    <Button variant="outline" onClick={() => authClient.signOut({}, { onSuccess: () => router.push("/sign-in") })}>
      Sign out
    </Button>
  );
}
