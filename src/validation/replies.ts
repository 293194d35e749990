import { en } from "../messages/en.js";
import type { FullMessages, Messages } from "../messages/messages.js";
import { hasKeys, type Plain } from "../values/objects.js";
import { readErrorBody } from "./error-bodies.js";

/** A successful submit. */
export interface SubmitSuccess {
  /** Always `true`. */
  success: true;
  /** A success message to show. */
  message?: string;
}

/** A failed submit. */
export interface SubmitFailure {
  /** Always `false`. */
  success: false;
  /** Shown at the top of the form. */
  message?: string;
  /** Messages by dotted path, such as `items.0.price`. */
  fieldErrors?: Record<string, string[]>;
  /** The submitted values, for a page that the server renders again. */
  values?: unknown;
}

/** The outcome of a submit. */
export type SubmitResult = SubmitSuccess | SubmitFailure;

export type FailureMessages = Pick<FullMessages, "submitFailed" | "networkFailed" | "serverFailed" | "tooLargeToSend">;

const isResponse = (value: unknown): value is Response =>
  typeof value === "object" &&
  value !== null &&
  "ok" in value &&
  "status" in value &&
  typeof (value as Response).text === "function";

/** Keys that describe a reply. Any other beside `error` is data, as in a saved record that has an `error` of its own. */
const ENVELOPE =
  /^(errors?|data|ok|success|status\w*|code|error_?\w+|message|details?|fields?|fieldErrors|formErrors|issues|values|extensions|meta|links|jsonapi|title|type|path|timestamp|(request|trace)_?id|loading|networkStatus)$/i;

const isEmpty = (value: unknown): boolean =>
  !value || (typeof value === "object" && !(value instanceof Error) && !Object.keys(value).length);

/** Whether something that `onSubmit` returned, rather than threw, is a failure. */
export function hasFailed(reply: unknown): boolean {
  if (isResponse(reply)) return !reply.ok;
  if (!hasKeys(reply)) return false;
  const { success, ok, status, data, error, errors, fieldErrors } = reply;
  if (success === false || ("data" in reply && Boolean(error))) return true;
  // GraphQL gives `null` for each operation that failed.
  const hasData = hasKeys(data) ? Object.values(data).some((inner) => inner !== null) : (data ?? null) !== null;
  const bare = !hasData && success !== true && ok !== true && Object.keys(reply).every((key) => ENVELOPE.test(key));
  const isError = status === "error" && Object.keys(reply).every((key) => /^(status|message|code)$/.test(key));
  return bare && (ok === false || isError || ![error, errors, fieldErrors].every(isEmpty));
}

const digestOf = (error: unknown): string => (hasKeys(error) && typeof error.digest === "string" ? error.digest : "");

/** The redirect that a Next.js action ends in, which arrives as a throw. */
export const isRedirect = (error: unknown): boolean => digestOf(error).startsWith("NEXT_REDIRECT");

/** A throw by which a framework redirects, shows "not found" or the like. It is the framework's to catch. */
export const isControlFlow = (error: unknown): boolean =>
  /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_)/.test(digestOf(error)) ||
  (hasKeys(error) && (error.isRedirect === true || error.isNotFound === true));

/** The page that a post was sent on to may be "thank you", or may be "sign in". */
export const leadsToPage = ({ ok, redirected, headers, type }: Response): boolean =>
  type === "opaqueredirect" || (ok && redirected && /html/.test(headers.get("content-type") ?? ""));

/** The successes that `toSubmitResult` gave for want of a third outcome. */
const unconfirmed = new WeakSet<object>();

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
  const fallback = status === 413 ? messages.tooLargeToSend : messages.submitFailed;
  return {
    success: false,
    ...((message ?? !fieldErrors) && { message: message ?? fallback }),
    ...(fieldErrors && { fieldErrors }),
    ...(values !== undefined && { values }),
  };
}

async function readResponse(response: Response, messages: FailureMessages): Promise<SubmitResult> {
  if (leadsToPage(response)) {
    const success: SubmitSuccess = { success: true };
    unconfirmed.add(success);
    return success;
  }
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

function toSuccess(reply: unknown): SubmitSuccess {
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

/** How a submit or an autosave went, by what it returned. It gives `undefined` if there is no telling. */
export async function readReply(reply: unknown, messages: FailureMessages): Promise<SubmitResult | undefined> {
  if (isResponse(reply) ? leadsToPage(reply) : hasKeys(reply) && unconfirmed.has(reply)) return undefined;
  if (hasFailed(reply)) return readFailure(reply, messages);
  // GraphQL fails with status 200. The app may want the body too, so a copy is read.
  const isJson =
    isResponse(reply) && !reply.bodyUsed && /^application\/(.+\+)?json/.test(reply.headers?.get("content-type") ?? "");
  const body: unknown = isJson
    ? await reply
        .clone()
        .json()
        .catch(() => undefined)
    : part(reply, "config") && part(reply, "data");
  return hasFailed(body) ? toFailure(body, messages) : toSuccess(reply);
}

/** As `readReply`, for a response that is plain data, as a router hands it over. */
export const readData = (data: unknown, messages: FailureMessages): SubmitResult =>
  hasFailed(data) ? toFailure(data, messages) : toSuccess(data);

/** Converts a `Response` to a `SubmitResult`. `messages` sets the text for network and 5xx failures. */
export function toSubmitResult(reply: Response, messages?: Partial<Messages>): Promise<SubmitResult>;
/** Converts an error body, or an error from Zod, Axios, tRPC or Better Auth, to a `SubmitResult`. */
export function toSubmitResult(reply: unknown, messages?: Partial<Messages>): SubmitResult;
export function toSubmitResult(reply: unknown, messages?: Partial<Messages>): SubmitResult | Promise<SubmitResult> {
  const words = { ...en, ...messages } as FullMessages;
  if (isResponse(reply)) return readResponse(reply, words);
  if (reply instanceof Error || hasFailed(reply) || (statusOf(reply) ?? 0) >= 400) return toFailure(reply, words);
  const { message, fieldErrors } =
    part(reply, "success") === true || part(reply, "error") === null ? {} : readErrorBody(reply);
  return (message ?? fieldErrors) ? toFailure(reply, words) : toSuccess(reply);
}
