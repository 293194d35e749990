import { startTransition } from "react";
import type { FeatureHooks, Posting } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import type { SubmitOptions } from "../../state/options.js";
import { actionOf, type PressedButton } from "../../state/submit/buttons.js";
import {
  isControlFlow,
  isRedirect,
  leadsToPage,
  readReply,
  toSubmitResult,
  type SubmitResult,
} from "../../validation/replies.js";
import { same } from "../../values/objects.js";
import { findField } from "../../values/tree/find.js";
import { encodeInput } from "../../values/wire/form-data.js";
import { CAPTCHA, NOTE } from "../../values/wire/note.js";
import { restoreResult } from "./restore-result.js";

type Action = NonNullable<SubmitOptions["action"]>;

/** `useActionState` gives an action that takes the form data alone, as a plain one does. */
export const takesFormDataAlone = (action: Action | undefined): action is (formData: FormData) => void =>
  typeof action === "function" && action.length === 1;

/** What Next.js lets a Server Action be sent, unless the app has set `bodySizeLimit`. */
const USUAL_LIMIT = 1024 * 1024;

const sizeOf = (body: FormData): number => [...body.values()].reduce((size, value) => size + new Blob([value]).size, 0);

/** A build for production hides the reason, so the size is all there is to go by. */
const wasTooLarge = (error: unknown, body: FormData): boolean =>
  error instanceof Error &&
  !isRedirect(error) &&
  !isControlFlow(error) &&
  ("digest" in error || /Body exceeded|unexpected response/.test(error.message)) &&
  sizeOf(body) > USUAL_LIMIT;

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

/** Posts a form's answers to its action, and takes in the replies that come as its `result` prop. */
export class Poster implements FeatureHooks {
  /** Starts a transition, and says when React has finished with it. */
  transition: ((scope: () => Promise<void>) => Promise<void>) | undefined;
  private readonly store: FormPort;
  private result: SubmitResult | undefined;
  /** Shows the newest `result`, once the values that came with it are in. */
  private due: (() => void) | undefined;

  constructor(store: FormPort) {
    this.store = store;
  }

  configured(): void {
    const { options, submitter, dom } = this.store;
    const { result } = options;
    const fresh = result && result !== this.result && (submitter.awaitsReply || !same(result, this.result));
    this.result = result;
    if (fresh) this.due = dom.form ? () => submitter.receive(result) : restoreResult(this.store, result);
  }

  settled(): void {
    const { due } = this;
    this.due = undefined;
    due?.();
  }

  posting(button: PressedButton | undefined): Posting | undefined {
    const { store } = this;
    const own = actionOf(button);
    const action = own ?? store.options.action;
    if (action === undefined) return undefined;
    let end!: () => void;
    const released = new Promise<void>((resolve) => (end = resolve));
    // `useFormStatus` is pending for as long as a transition that the submit event has started.
    const ended = typeof action === "function" ? this.transition?.(() => released) : undefined;

    const send: Posting["send"] = async ({ input, signal, captchaToken }, replyLater) => {
      const { messages } = store.language;
      const body = this.bodyOf(input, button);
      if (captchaToken !== undefined) body.set(CAPTCHA, captchaToken);
      if (typeof action === "string")
        return readReply(await toSubmitResult(await post(action, body, signal), messages), messages);
      try {
        let reply: unknown;
        startTransition(() => {
          reply = own ? (action as (body: FormData) => unknown)(body) : call(action, body, store.submitter.previous);
        });
        if (reply !== undefined || !takesFormDataAlone(action)) return await readReply(await reply, messages);
      } catch (error) {
        if (wasTooLarge(error, body)) return { success: false, message: messages.tooLargeToSend };
        throw error;
      }
      // This is how `useActionState` answers: later, through the `result` prop, when the transition ends.
      replyLater();
      end();
      await ended;
      return undefined;
    };
    return { unchecked: button?.formNoValidate === true, send, end };
  }

  /** The answers, and as in a native form the pressed button and the app's own inputs. */
  private bodyOf(input: unknown, button: PressedButton | undefined): FormData {
    const { dom, root } = this.store;
    const body = encodeInput(root.node, input);
    const entries = dom.form ? [...new FormData(dom.form)] : [];
    if (button?.name) entries.push([button.name, button.value]);
    for (const [name, value] of entries)
      if (name !== NOTE && !name.startsWith("$ACTION_") && !findField(root, name)) body.append(name, value);
    return body;
  }
}
