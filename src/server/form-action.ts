import type { $ZodType, output } from "zod/v4/core";
import { isControlFlow, readReply, type SubmitResult } from "../validation/replies.js";
import { readSubmission, type ParseOptions } from "./parse-submission.js";
import { Exact } from "./posted.js";
import { isFormData } from "./read-input.js";

/** The options of `formAction`. */
export interface FormActionOptions<Schema extends $ZodType = $ZodType> extends ParseOptions<Schema> {
  /** Called with what the handler threw, which the client never sees. Defaults to `console.error`. */
  onError?(error: unknown): unknown;
}

/**
 * Returns a React action that validates the form data and calls `handler` with the schema's output. The handler fails
 * as `onSubmit` does.
 */
export function formAction<Schema extends $ZodType>(
  schema: Schema,
  handler: (data: output<Schema>, context: { formData: FormData }) => unknown,
  options: FormActionOptions<Schema> = {},
): (previous: unknown, formData: FormData) => Promise<SubmitResult> {
  const { onError = console.error } = options;
  return async (previous, second) => {
    // A button's `formAction` is called with the form data alone, and a router's action with an object that holds the request.
    const input = second ?? previous;
    const formData = isFormData(input) ? input : new FormData();
    const { result, echo, language } = await readSubmission(schema, input, options, ([name, value]) => {
      if (formData !== input && !(value instanceof Exact)) formData.append(name, value);
    });
    if (!result.success) return result;
    try {
      const reply = await handler(result.data, { formData });
      const outcome = (await readReply(reply, language.messages)) ?? { success: true };
      return outcome.success ? outcome : { values: echo(), ...outcome };
    } catch (error) {
      // React Router and Remix throw a `Response`.
      if (error instanceof Response || isControlFlow(error)) throw error;
      // A reporter that fails too must not turn into a crash that the client sees.
      await new Promise((resolve) => resolve(onError(error))).catch(console.error);
      return { success: false, message: language.messages.serverFailed, values: echo() };
    }
  };
}
