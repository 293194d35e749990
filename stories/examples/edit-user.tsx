import { SchemaForm } from "schemaform";
import * as z from "zod";

export const user = z
  .object({
    id: z.string(),
    email: z.email(),
    role: z.enum(["member", "moderator", "admin"]),
    banned: z.boolean(),
    reason: z.string().max(200).optional(),
    expiry: z.iso.datetime().optional().meta({ title: "Ban ends", description: "Leave blank for a permanent ban." }),
  })
  .refine((data) => !data.banned || data.reason?.trim(), { path: ["reason"], error: "Say why this account is banned" });

export function EditUserForm({ onSubmit }: { onSubmit: (data: z.output<typeof user>) => unknown }) {
  return (
    <SchemaForm
      schema={user}
      defaultValues={{ id: "user_7", email: "member@example.com", role: "member", banned: false }}
      fields={{
        id: { hidden: true },
        email: { readOnly: true },
        banned: { widget: "switch", helpText: "A banned account cannot sign in." },
        reason: { when: ({ values }) => values.banned, required: true },
        expiry: { when: ({ values }) => values.banned },
      }}
      submitLabel="Save user"
      onSubmit={onSubmit}
    />
  );
}
