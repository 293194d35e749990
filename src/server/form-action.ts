import type { $ZodType, output } from "zod/v4/core";
import { hasFailed, readFailure, toSuccess, type SubmitResult } from "../validation/replies.js";
import { hasKeys } from "../values/plain.js";
import { readSubmission, type ParseOptions } from "./parse-submission.js";

/** How `formAction` reads a submission, and whom it tells of a crash. */
export interface FormActionOptions<Schema extends $ZodType = $ZodType> extends ParseOptions<Schema> {
  /** Gets what the handler threw, which the client never sees. Default: `console.error`. */
  onError?(error: unknown): unknown;
}

/** Next.js redirects and shows "not found" by throwing; React Router and Remix throw a `Response`. */
const isControlFlow = (error: unknown): boolean =>
  error instanceof Response ||
  (hasKeys(error) &&
    (error.isRedirect === true ||
      (typeof error.digest === "string" && /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_)/.test(error.digest))));

/**
 * Makes a React action that checks the form data and gives `handler` the schema's output. The handler fails the submit
 * by returning what `onSubmit` would.
 */
export function formAction<Schema extends $ZodType>(
  schema: Schema,
  handler: (data: output<Schema>, context: { formData: FormData }) => unknown,
  options: FormActionOptions<Schema> = {},
): (previous: unknown, formData: FormData) => Promise<SubmitResult> {
  const { onError = console.error } = options;
  return async (_previous, formData) => {
    const { result, echo, language } = await readSubmission(schema, formData, options);
    if (!result.success) return result;
    try {
      const reply = await handler(result.data, { formData });
      return hasFailed(reply) ? { values: echo(), ...(await readFailure(reply, language.messages)) } : toSuccess(reply);
    } catch (error) {
      if (isControlFlow(error)) throw error;
      // A reporter that fails too must not turn into a crash that the client sees.
      await new Promise((resolve) => resolve(onError(error))).catch(console.error);
      return { success: false, message: language.messages.serverFailed, values: echo() };
    }
  };
}
