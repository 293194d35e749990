import { en } from "../messages/en.js";
import type { Messages } from "../messages/messages.js";
import { hasKeys, type Plain } from "../values/plain.js";
import { readErrorBody } from "./error-bodies.js";

/** A submit that went well. */
export interface SubmitSuccess {
  success: true;
  /** Shown to the person. */
  message?: string;
}

/** A submit that did not. */
export interface SubmitFailure {
  success: false;
  /** Shown at the top of the form. */
  message?: string;
  /** Messages by dotted path, such as `items.0.price`. */
  fieldErrors?: Record<string, string[]>;
  /** The answers, for a page that the server renders again. */
  values?: unknown;
}

/** How a submit went. */
export type SubmitResult = SubmitSuccess | SubmitFailure;

export type FailureMessages = Pick<Messages, "submitFailed" | "networkFailed" | "serverFailed">;

const isResponse = (value: unknown): value is Response =>
  typeof value === "object" &&
  value !== null &&
  "ok" in value &&
  "status" in value &&
  typeof (value as Response).text === "function";

/** Whether something that `onSubmit` returned, rather than threw, is a failure. */
export const hasFailed = (reply: unknown): boolean =>
  isResponse(reply)
    ? !reply.ok
    : hasKeys(reply) && (reply.success === false || ("data" in reply && Boolean(reply.error)));

/** The redirect that a Next.js action ends in, which arrives as a throw. */
export const isRedirect = (error: unknown): boolean =>
  hasKeys(error) && typeof error.digest === "string" && error.digest.startsWith("NEXT_REDIRECT");

const part = (value: unknown, key: string): unknown => (hasKeys(value) ? value[key] : undefined);

/** The HTTP status, wherever Axios, tRPC or Better Auth keep it. */
function statusOf(reply: unknown): number | undefined {
  const places = [part(reply, "response"), reply, part(reply, "data"), part(reply, "error")];
  return places
    .flatMap((place) => [part(place, "status"), part(place, "statusCode"), part(place, "httpStatus")])
    .find((status) => typeof status === "number");
}

function isNetworkFailure(error: unknown, depth = 0): boolean {
  if (!hasKeys(error) || depth > 4) return false;
  const { name, message, code, cause } = error;
  return (
    (name === "TypeError" && /fetch|network|load failed|terminated/i.test(String(message))) ||
    name === "TimeoutError" ||
    (typeof code === "string" && /^(ERR_NETWORK|ECONN|ETIMEDOUT|ENOTFOUND|EPIPE|EAI_AGAIN)/.test(code)) ||
    isNetworkFailure(cause, depth + 1)
  );
}

/** What an error has to say. The text of a bug, or one that a framework has masked, is not for people. */
function bodyOf(error: Error & Plain): unknown {
  const sent = part(error.response, "data") ?? error.body ?? (error.response ? error.data : undefined);
  if (sent !== undefined || error.response) return sent;
  const { issues, fieldErrors, errors, message } = error;
  const isBug =
    /^(Type|Reference|Syntax|Range|Abort)Error$/.test(error.name) ||
    "digest" in error ||
    /SyntaxError/.test(String(part(error.cause, "name")));
  const details = issues ?? fieldErrors ?? part(error.data, "zodError") ?? errors;
  return details ? { errors: details } : isBug ? undefined : { message };
}

/** A failure in our shape. It always has something to show. */
export function toFailure(reply: unknown, messages: FailureMessages, status = statusOf(reply)): SubmitFailure {
  if (status === 0 || (status === undefined && isNetworkFailure(reply)))
    return { success: false, message: messages.networkFailed };
  if (status !== undefined && status >= 500) return { success: false, message: messages.serverFailed };
  const inner = part(reply, "error");
  if (inner instanceof Error) return toFailure(inner, messages, status);

  const body = reply instanceof Error || hasKeys(part(reply, "response")) ? bodyOf(reply as Error & Plain) : reply;
  const { message, fieldErrors } = readErrorBody(body);
  const values = part(body, "values");
  return {
    success: false,
    ...((message ?? !fieldErrors) && { message: message ?? messages.submitFailed }),
    ...(fieldErrors && { fieldErrors }),
    ...(values !== undefined && { values }),
  };
}

async function readResponse(response: Response, messages: FailureMessages): Promise<SubmitResult> {
  const text = await response.text().catch(() => "");
  let body: unknown = /^text\/plain/.test(response.headers.get("content-type") ?? "") ? text : undefined;
  try {
    body = JSON.parse(text);
  } catch {
    // A gateway's page is not for showing.
  }
  return response.ok && !hasFailed(body)
    ? toSuccess(body)
    : toFailure(body, messages, response.ok ? undefined : response.status);
}

export function toSuccess(reply: unknown): SubmitSuccess {
  const message = part(reply, "success") === true && part(reply, "message");
  return typeof message === "string" ? { success: true, message } : { success: true };
}

/** As `toFailure`, for a reply that may hold a `Response` whose body has yet to be read. */
export async function readFailure(reply: unknown, messages: FailureMessages): Promise<SubmitFailure> {
  const response = [reply, part(reply, "response")].find(isResponse);
  const result = response && !response.bodyUsed ? await readResponse(response, messages) : undefined;
  return result?.success === false
    ? result
    : toFailure(response === reply ? undefined : reply, messages, statusOf(response ?? reply));
}

/** Reads a `Response` into a `SubmitResult`. `messages` words network and 5xx failures. */
export function toSubmitResult(reply: Response, messages?: Partial<Messages>): Promise<SubmitResult>;
/** Reads an error body, or an error from Zod, Axios, tRPC or Better Auth, into a `SubmitResult`. */
export function toSubmitResult(reply: unknown, messages?: Partial<Messages>): SubmitResult;
export function toSubmitResult(reply: unknown, messages?: Partial<Messages>): SubmitResult | Promise<SubmitResult> {
  const words = { ...en, ...messages };
  if (isResponse(reply)) return readResponse(reply, words);
  if (reply instanceof Error || hasFailed(reply) || (statusOf(reply) ?? 0) >= 400) return toFailure(reply, words);
  const { message, fieldErrors } =
    part(reply, "success") === true || part(reply, "error") === null ? {} : readErrorBody(reply);
  return (message ?? fieldErrors) ? toFailure(reply, words) : toSuccess(reply);
}
