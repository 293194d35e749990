import { startTransition } from "react";
import {
  CAPTCHA,
  encodeInput,
  findField,
  isControlFlow,
  isRedirect,
  leadsToPage,
  NOTE,
  readReply,
  toSubmitResult,
  type Posting,
  type PressedButton,
  type SubmitOptions,
  type SubmitResult,
} from "../../feature-api/core.js";
import { actionOf, type WebForm } from "../../feature-api/web.js";
import { Results } from "./results.js";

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

/** Posts a form's answers to its action. */
export class Poster extends Results<WebForm> {
  /** Starts a transition, and says when React has finished with it. */
  transition: ((scope: () => Promise<void>) => Promise<void>) | undefined;

  posting(button: PressedButton | undefined): Posting | undefined {
    const { store } = this;
    const own = actionOf(button);
    const action = own ?? store.options.action;
    if (action === undefined) return undefined;
    const { node } = store.root;
    const atPress = this.ownEntries(button);
    let end!: () => void;
    const released = new Promise<void>((resolve) => (end = resolve));
    // `useFormStatus` is pending for as long as a transition that the submit event has started.
    const ended = typeof action === "function" ? this.transition?.(() => released) : undefined;

    const send: Posting["send"] = async (save, captchaToken, replyLater) => {
      const { signal } = save;
      const { messages } = store.language;
      const body = encodeInput(node, save.taken!.input);
      // The app's own inputs may be about another record by now.
      const entries = store.saves.isCurrent(save) && store.host.form ? this.ownEntries(button) : atPress;
      for (const [name, value] of entries) body.append(name, value);
      if (captchaToken !== undefined) body.set(CAPTCHA, captchaToken);
      if (typeof action === "string")
        return readReply(await toSubmitResult(await post(action, body, signal), messages), messages);
      try {
        let reply: unknown;
        startTransition(() => {
          reply = own ? (action as (body: FormData) => unknown)(body) : call(action, body, store.submitter.previous);
        });
        const isDispatch = reply === undefined && takesFormDataAlone(action);
        reply = await reply;
        if (!isDispatch && !(reply === undefined && save.record.options.awaitsResult))
          return await readReply(reply, messages);
      } catch (error) {
        if (wasTooLarge(error, body)) return { success: false, message: messages.tooLargeToSend };
        throw error;
      }
      // This is how `useActionState` and routers respond: later, through the `result` prop.
      replyLater();
      end();
      await ended;
      return undefined;
    };
    return { unchecked: button?.formNoValidate === true, send, end };
  }

  /** What a native form would post beside the values: the pressed button and the app's own inputs. */
  private ownEntries(button: PressedButton | undefined): [string, FormDataEntryValue][] {
    const { host, root } = this.store;
    const entries = host.form ? [...new FormData(host.form)] : [];
    if (button?.name) entries.push([button.name, button.value]);
    return entries.filter(([name]) => name !== NOTE && !name.startsWith("$ACTION_") && !findField(root, name));
  }
}
