import { startTransition } from "react";
import {
  isControlFlow,
  isRedirect,
  leadsToPage,
  readFailure,
  readReply,
  toSubmitResult,
  type SubmitResult,
} from "../validation/replies.js";
import { encodeInput } from "../values/form-data.js";
import { CAPTCHA } from "../values/wire.js";
import type { FormStore } from "./form-store.js";
import type { SchemaFormApi, SubmitOptions } from "./options.js";
import { actionOf, ownEntries, takeOwnAnswers, type PressedButton } from "./own-controls.js";
import type { Send } from "./submitter.js";

type Action = NonNullable<SubmitOptions["action"]>;

/** `useActionState` gives an action that takes the form data alone, as a plain one does. */
export const takesFormDataAlone = (action: Action | undefined): action is (formData: FormData) => void =>
  typeof action === "function" && action.length === 1;

/** For each form, a way to start a transition that says when React has finished with it. */
export const transitions = new WeakMap<FormStore, (scope: () => Promise<void>) => Promise<void>>();

/** What Next.js lets a Server Action be sent, unless the app has set `bodySizeLimit`. */
const USUAL_LIMIT = 1024 * 1024;

const sizeOf = (body: FormData): number => [...body.values()].reduce((size, value) => size + new Blob([value]).size, 0);

interface Press {
  button: PressedButton | undefined;
  action: Action | undefined;
  /** Lets the transition around the submit end, and resolves once it has. */
  finish(): Promise<void>;
}

function call(action: Exclude<Action, string>, body: FormData, previous: SubmitResult | undefined): unknown {
  if (takesFormDataAlone(action)) return action(body);
  // A Server Action does not say how many arguments it takes, so the form data goes in both places. React sends it once.
  const first = action.length ? previous : body;
  return (action as (previous: unknown, formData: FormData) => unknown)(first, body);
}

async function post(url: string, body: FormData, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, { method: "POST", body, signal, headers: { accept: "application/json" } });
  // A server that answers a post by redirecting to a page means the browser to go there.
  if (leadsToPage(response)) location.assign(response.url);
  return response;
}

async function readThrown(
  error: unknown,
  store: FormStore,
  body: FormData | undefined,
  signal: AbortSignal,
): Promise<SubmitResult | undefined> {
  const { messages } = store.language;
  if (isRedirect(error)) {
    // Next.js follows a Server Action's redirect by itself, and any other when it sees it go unhandled.
    if (!(error as { handled?: boolean }).handled && !body) reportError(error);
    return undefined;
  }
  if (isControlFlow(error)) {
    store.submitter.thrown = { error };
    store.signal.emit();
    return undefined;
  }
  // A build for production hides the reason, so the size is all there is to go by.
  const isMasked =
    error instanceof Error && ("digest" in error || /Body exceeded|unexpected response/.test(error.message));
  if (isMasked && body && sizeOf(body) > USUAL_LIMIT) return { success: false, message: messages.tooLargeToSend };
  const failure = await readFailure(error, messages);
  if (failure.message === messages.submitFailed && !signal.aborted)
    console.warn("schemaform: the submit threw.", error);
  return failure;
}

const sender =
  (store: FormStore, form: SchemaFormApi, { button, action, finish }: Press, unchecked: boolean): Send =>
  async ({ input, output, signal }, replyLater) => {
    const { messages } = store.language;
    let captchaToken: string | undefined;
    try {
      captchaToken = await store.options.captcha?.();
    } catch {
      return { success: false, message: messages.captchaFailed };
    }
    if (signal.aborted) return undefined;

    let body: FormData | undefined;
    try {
      const context = {
        form,
        signal,
        ...(button && { submitter: button }),
        ...(captchaToken !== undefined && { captchaToken }),
      };
      const result = await readReply(unchecked ? undefined : await store.options.onSubmit?.(output, context), messages);
      if (action === undefined || result?.success === false) return result;

      const sent = (body = encodeInput(store.root.node, input));
      for (const [name, value] of ownEntries(store, button)) sent.append(name, value);
      if (captchaToken !== undefined) sent.set(CAPTCHA, captchaToken);
      if (typeof action === "string")
        return await readReply(await toSubmitResult(await post(action, sent, signal), messages), messages);

      let reply: unknown;
      const isButtons = action !== store.options.action;
      startTransition(
        () =>
          void (reply = isButtons
            ? (action as (body: FormData) => unknown)(sent)
            : call(action, sent, store.submitter.previous)),
      );
      if (reply !== undefined || !takesFormDataAlone(action)) return await readReply(await reply, messages);
      // This is how `useActionState` answers: later, through the `result` prop, when the transition ends.
      replyLater();
      await finish();
      return undefined;
    } catch (error) {
      return readThrown(error, store, body, signal);
    }
  };

/** Submits through the form's `onSubmit`, then its `action` or the pressed button's. */
export async function submitForm(store: FormStore, form: SchemaFormApi, button?: PressedButton): Promise<void> {
  if (store.submitter.pending) return;
  const action = actionOf(button) ?? store.options.action;
  const unchecked = action !== undefined && button?.formNoValidate === true;
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  // `useFormStatus` is pending for as long as a transition that the submit event has started.
  const ended = typeof action === "function" ? transitions.get(store)?.(() => released) : undefined;
  const finish = async (): Promise<void> => (release(), ended);
  const settings = { rebase: true, unchecked, prepare: () => takeOwnAnswers(store, button) };
  await store.submitter.submit(sender(store, form, { button, action, finish }, unchecked), settings).finally(release);
}
