import { startTransition } from "react";
import {
  hasFailed,
  isRedirect,
  readFailure,
  toSubmitResult,
  toSuccess,
  type SubmitResult,
} from "../validation/replies.js";
import { encodeInput } from "../values/form-data.js";
import { CAPTCHA } from "../values/wire.js";
import type { FormStore } from "./form-store.js";
import type { SchemaFormApi, SubmitOptions } from "./options.js";
import type { Accepted } from "./submitter.js";

type Action = NonNullable<SubmitOptions["action"]>;

/** `useActionState` gives an action that takes the form data alone. A server reference states no length. */
export const takesFormDataAlone = (action: Action | undefined): action is (formData: FormData) => void =>
  typeof action === "function" && action.length === 1;

async function post(url: string, body: FormData, store: FormStore, signal: AbortSignal): Promise<unknown> {
  const response = await fetch(url, { method: "POST", body, signal, headers: { accept: "application/json" } });
  // A server that answers a post by redirecting to a page means the browser to go there.
  if (response.ok && response.redirected && /html/.test(response.headers.get("content-type") ?? ""))
    location.assign(response.url);
  return toSubmitResult(response, store.language.messages);
}

/** Gives `undefined` when the reply is to come through the `result` prop. */
async function send(
  store: FormStore,
  form: SchemaFormApi,
  { input, output, signal }: Accepted,
): Promise<SubmitResult | undefined> {
  const { messages } = store.language;
  let captchaToken: string | undefined;
  try {
    captchaToken = await store.options.captcha?.();
  } catch {
    return { success: false, message: messages.captchaFailed };
  }
  if (signal.aborted) return undefined;

  const { onSubmit, action } = store.options;
  try {
    let reply = await onSubmit?.(output, { form, signal, ...(captchaToken !== undefined && { captchaToken }) });
    if (action !== undefined && !hasFailed(reply)) {
      const body = encodeInput(store.root.node, input);
      if (captchaToken !== undefined) body.set(CAPTCHA, captchaToken);
      if (typeof action === "string") reply = await post(action, body, store, signal);
      else {
        startTransition(
          () => void (reply = takesFormDataAlone(action) ? action(body) : action(store.submitter.previous, body)),
        );
        if (reply === undefined && takesFormDataAlone(action)) return undefined;
        reply = await reply;
      }
    }
    return hasFailed(reply) ? await readFailure(reply, messages) : toSuccess(reply);
  } catch (error) {
    if (isRedirect(error)) {
      // Next.js follows a Server Action's redirect by itself, and any other when it sees it go unhandled.
      if (!(error as { handled?: boolean }).handled && action === undefined) reportError(error);
      return { success: true };
    }
    const failure = await readFailure(error, messages);
    if (failure.message === messages.submitFailed && !signal.aborted)
      console.warn("schemaform: the submit threw.", error);
    return failure;
  }
}

/** Submits through the form's `onSubmit`, then its `action`. */
export async function submitForm(store: FormStore, form: SchemaFormApi): Promise<void> {
  await store.submitter.submit((accepted) => send(store, form, accepted), true);
}
