import { hasKeys } from "../values/objects.js";

/** What a reCAPTCHA v3 token must be. */
export interface VerifyRecaptchaOptions {
  /** The secret key. Without one every token is refused. */
  secret: string | undefined;
  /** The action that the form gave `recaptcha`. */
  action: string;
  /** The hosts that the form is served from. Google checks the key's own list of domains too, unless that is turned off. */
  hostname?: string | readonly string[];
  /** From 0 to 1. Default 0.5. */
  minScore?: number;
  /** The person's IP address. */
  remoteIp?: string;
  /** Default 5,000. */
  timeoutMs?: number;
  /** Default: Google's `siteverify`. */
  verifyUrl?: string;
}

/** `reason` is for the app's logs. `rejected` covers a token that is forged, expired or used before. */
export type RecaptchaVerdict =
  | { success: true; score: number }
  | { success: false; reason: "no-secret" | "no-token" | "unreachable" | "rejected" | "score" | "action" | "hostname" };

/** Asks Google about a token. It fails closed: anything short of a clear yes is a refusal, and it never throws. */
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
