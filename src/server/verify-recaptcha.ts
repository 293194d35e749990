import { hasKeys } from "../values/objects.js";

/** The options of `verifyRecaptcha`. */
export interface VerifyRecaptchaOptions {
  /** The secret key. Without one, every token fails. */
  secret: string | undefined;
  /** The action that the form passed to `recaptcha`. */
  action: string;
  /** The hosts that the form is served from. Google checks the key's own list of domains too, unless that is turned off. */
  hostname?: string | readonly string[];
  /** The lowest score that passes, from 0 to 1. Defaults to 0.5. */
  minScore?: number;
  /** The user's IP address. */
  remoteIp?: string;
  /** How long to wait for Google. Defaults to 5,000. */
  timeoutMs?: number;
  /** The endpoint. Defaults to Google's `siteverify`. */
  verifyUrl?: string;
}

/**
 * What `verifyRecaptcha` resolves to. `reason` is for your logs, and `rejected` means a forged, expired or reused
 * token.
 */
export type RecaptchaVerdict =
  | { success: true; score: number }
  | { success: false; reason: "no-secret" | "no-token" | "unreachable" | "rejected" | "score" | "action" | "hostname" };

/** Verifies a reCAPTCHA v3 token with Google. Anything but a clear success is a failure, and it never throws. */
export async function verifyRecaptcha(token: unknown, options: VerifyRecaptchaOptions): Promise<RecaptchaVerdict> {
  const {
    secret,
    action,
    hostname,
    minScore = 0.5,
    remoteIp,
    timeoutMs = 5000,
    verifyUrl = "https://www.google.com/recaptcha/api/siteverify",
  } = options;
  if (!secret) return { success: false, reason: "no-secret" };
  if (typeof token !== "string" || !token) return { success: false, reason: "no-token" };

  let reply: unknown;
  try {
    const body = new URLSearchParams({ secret, response: token, ...(remoteIp && { remoteip: remoteIp }) });
    const response = await fetch(verifyUrl, {
      method: "POST",
      body,
      redirect: "error",
      signal: AbortSignal.timeout(timeoutMs),
    });
    reply = response.ok ? await response.json() : undefined;
  } catch {
    reply = undefined;
  }
  if (!hasKeys(reply)) return { success: false, reason: "unreachable" };
  if (reply.success !== true) return { success: false, reason: "rejected" };
  if (typeof reply.action !== "string" || reply.action !== action) return { success: false, reason: "action" };
  if (hostname !== undefined && ![hostname].flat().includes(reply.hostname as string))
    return { success: false, reason: "hostname" };
  return typeof reply.score === "number" && reply.score >= minScore
    ? { success: true, score: reply.score }
    : { success: false, reason: "score" };
}
