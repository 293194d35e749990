import { createAuthClient } from "better-auth/client";
import type { SubmitResult } from "schemaform";

export const authClient = createAuthClient();

/** Better Auth says what went wrong by a code. This puts one such error on the field that it is about. */
export function onField<Reply extends { error: { code?: string } | null }>(
  reply: Reply,
  code: string,
  field: string,
  message: string,
): Reply | SubmitResult {
  return reply.error?.code?.startsWith(code) ? { success: false, fieldErrors: { [field]: [message] } } : reply;
}
