import { checkedFields, judge } from "../validation/judge.js";
import type { Field } from "../values/field.js";
import { storedValues } from "../values/input.js";
import { readAutofill } from "./autofill.js";
import { markSaved } from "./baseline.js";
import type { FormStore } from "./form-store.js";
import { pointToErrors } from "./summary.js";

export interface Accepted {
  input: unknown;
  output: unknown;
  signal: AbortSignal;
}

/** Sends accepted answers on, and says whether that went well. */
export type Send = (accepted: Accepted) => Promise<boolean>;

/** A submit from the press to the outcome. One runs at a time. */
export class Submitter {
  pending = false;
  /** The fields that the summary lists, for as long as each has an error. */
  summary: readonly Field[] = [];
  /** What to say after a success. */
  success: string | undefined;
  /** Counts the summaries that the app has placed itself. */
  ownSummaries = 0;
  private readonly store: FormStore;
  private controller: AbortController | undefined;

  constructor(store: FormStore) {
    this.store = store;
  }

  /** Checks the answers and, if they pass, sends them. `rebase` makes them the clean baseline after a success. */
  async submit(send: Send, rebase: boolean): Promise<"sent" | "refused" | "skipped"> {
    const { store } = this;
    if (this.pending || store.baseline.status !== "ready") return "skipped";
    const controller = (this.controller = new AbortController());
    let succeeded = false;
    this.setPending(true);
    try {
      const accepted = await this.accept(controller.signal);
      if (!accepted) return controller.signal.aborted ? "skipped" : "refused";
      const { revision } = store.root;
      const sent = storedValues(store.root);
      succeeded = await send(accepted);
      if (controller.signal.aborted) return "sent";
      if (!succeeded) this.refuse();
      else if (rebase) this.settle(accepted.input, sent, revision === store.root.revision);
      return "sent";
    } finally {
      if (this.controller === controller) {
        this.controller = undefined;
        const { submitCount } = store.bridge.state;
        store.bridge.setState({ isSubmitted: true, isSubmitSuccessful: succeeded, submitCount: submitCount + 1 });
        this.setPending(false);
      }
    }
  }

  private async accept(signal: AbortSignal): Promise<Accepted | undefined> {
    const { page, board, asyncRules, root, checker, timing } = this.store;
    this.success = undefined;
    readAutofill(this.store);
    for (const finish of page.unfinished) finish();
    const judgement = await judge(root, checker, () => asyncRules.askScheduled());
    if (signal.aborted) return undefined;

    board.releaseAll();
    this.summary = [];
    if (judgement.accepted) {
      board.clear();
      this.store.showErrors();
      return { ...judgement, signal };
    }
    for (const problem of judgement.late) board.hold(problem);
    timing.reveal(checkedFields(root));
    this.refuse();
    return undefined;
  }

  private refuse(): void {
    this.store.showErrors();
    pointToErrors(this.store, [...this.store.board.shown.keys()]);
  }

  private settle(input: unknown, sent: Record<string, unknown>, untouchedSince: boolean): void {
    const { store } = this;
    const { success } = this;
    if (store.options.resetOnSuccess) {
      // This reset is the submit's own doing, so it must not abort it.
      const { controller } = this;
      this.controller = undefined;
      store.reset(store.baseline.fromProps ?? {}, { keepSubmitCount: true });
      this.controller = controller;
      this.success = success;
      return;
    }
    store.baseline.given = input;
    if (untouchedSince) markSaved(store.root);
    store.bridge.replace(storedValues(store.root), sent);
    if (untouchedSince) for (const follower of store.followers) follower.cleared?.();
  }

  private setPending(pending: boolean): void {
    this.pending = pending;
    this.store.bridge.setState({ isSubmitting: pending });
    this.store.signal.emit();
  }

  /** Notes a summary that the app has placed, and returns the way to take that back. */
  addSummary(): () => void {
    const count = (by: number): void => {
      this.ownSummaries += by;
      this.store.signal.emit();
    };
    count(1);
    return () => count(-1);
  }

  /** Gives up on the submit in hand, as when the form is reset or unmounted. */
  abort(): void {
    this.summary = [];
    this.success = undefined;
    this.controller?.abort();
    this.controller = undefined;
    this.setPending(false);
  }
}
