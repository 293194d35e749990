import { isControlFlow, isRedirect, readFailure, readReply, type SubmitResult } from "../../validation/replies.js";
import type { Posting } from "../feature-hooks.js";
import type { FormPort } from "../form-port.js";
import type { PressedButton } from "../host.js";
import { leftOut } from "../left-out.js";
import type { SubmitOptions } from "../options.js";
import type { Send, SubmitSettings } from "./submitter.js";

async function readThrown(
  error: unknown,
  store: FormPort,
  posted: boolean,
  signal: AbortSignal,
): Promise<SubmitResult | undefined> {
  const { messages } = store.language;
  if (isRedirect(error)) {
    // Next.js follows a Server Action's redirect by itself, and any other when it sees it go unhandled.
    if (!(error as { handled?: boolean }).handled && !posted) reportError(error);
    return undefined;
  }
  if (isControlFlow(error)) {
    store.submitter.thrown = { error };
    store.signal.emit();
    return undefined;
  }
  const failure = await readFailure(error, messages);
  if (failure.message === messages.submitFailed && !signal.aborted)
    console.warn("schemaform: the submit threw.", error);
  return failure;
}

const sender =
  (
    store: FormPort,
    button: PressedButton | undefined,
    posting: Posting | undefined,
    onSave?: SubmitOptions["onSubmit"],
  ): Send =>
  async (save, { output, changed }, respondsLater) => {
    const { signal, record } = save;
    const { messages } = store.language;
    let captchaToken: string | undefined;
    try {
      captchaToken = await record.options.captcha?.();
    } catch {
      return { success: false, message: messages.captchaFailed };
    }
    if (signal.aborted) return undefined;

    let posted = false;
    try {
      const [form] = store.features.call("formObject");
      const context = {
        form: form!,
        signal,
        changed,
        ...(button && { submitter: button }),
        ...(captchaToken !== undefined && { captchaToken }),
      };
      // Not enumerable, so that only a handler which asks for it by name is told.
      if (!form)
        Object.defineProperty(context, "form", {
          enumerable: false,
          get: () => leftOut("`form` in onSubmit's context", "formObject"),
        });
      const reply = onSave
        ? await onSave(save.taken!.input, context)
        : posting?.unchecked
          ? undefined
          : await record.options.onSubmit?.(output, context);
      if (!posting && reply === undefined && record.options.awaitsResult && (onSave ?? record.options.onSubmit))
        return void respondsLater();
      const result = await readReply(reply, messages);
      if (!posting || result?.success === false) return result;
      posted = true;
      return await posting.send(save, captchaToken, respondsLater);
    } catch (error) {
      return readThrown(error, store, posted, signal);
    }
  };

/** Submits through the form's `onSubmit`, and then posts if it or the pressed button has an action. Resolves to whether it succeeded. */
export async function submitForm(store: FormPort, button?: PressedButton, prepare?: () => void): Promise<boolean> {
  if (store.submitter.pending) return false;
  const [posting] = store.features.call("posting", button);
  const settings: SubmitSettings = { rebase: true, unchecked: posting?.unchecked ? "typed" : undefined, prepare };
  const outcome = await store.submitter.submit(sender(store, button, posting), settings).finally(posting?.end);
  return outcome === "sent" && store.status.isSubmitSuccessful;
}

/** Hands the values so far to `onSave`, unvalidated. All else is as for a submit. */
export function saveForm(
  store: FormPort,
  onSave: NonNullable<SubmitOptions["onSubmit"]>,
  button?: PressedButton,
  prepare?: () => void,
): void {
  void store.submitter.submit(sender(store, button, undefined, onSave), { rebase: true, unchecked: "soFar", prepare });
}
