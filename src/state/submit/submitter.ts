import type { Save } from "../../live/live-data.js";
import { checkedFields, judge, type Judgement } from "../../validation/judge.js";
import { placeFailure } from "../../validation/place-reply.js";
import { displayOf } from "../../validation/problem.js";
import type { SubmitResult } from "../../validation/replies.js";
import { hasEdits } from "../../values/tree/content.js";
import { inputOf, typedInput } from "../../values/tree/input.js";
import { readBack } from "../dom/read-back.js";
import type { Summary } from "../errors/summary.js";
import type { ValidationMode } from "../errors/validation-mode.js";
import type { FormCore } from "../form-core.js";
import type { GivenValues } from "../given-values.js";

type Form = FormCore & { given: Pick<GivenValues, "status">; validation: ValidationMode; summary: Summary };

export interface Accepted {
  input: unknown;
  output: unknown;
  signal: AbortSignal;
}

/**
 * Sends accepted answers on, and gives the outcome, or `undefined` if there is no telling. `replyLater` says that the
 * reply is to come through the `result` prop.
 */
export type Send = (accepted: Accepted, replyLater: () => void) => Promise<SubmitResult | undefined>;

export interface SubmitSettings {
  /** A success makes the answers the clean baseline at once. */
  rebase: boolean;
  /** The answers go unchecked: as `typed`, for a button with `formNoValidate`, or those `soFar` that can be read. */
  unchecked?: "typed" | "soFar" | undefined;
  /** Runs once the controls have been read, before anything is checked. */
  prepare?(): void;
}

/** The answers as they were sent. */
interface Sent {
  save: Save;
  revision: number;
  rebase: boolean;
  /** It only saved the answers so far, so the form is not finished with. */
  partial: boolean;
  succeeded?: boolean;
}

/** A submit from the press to the outcome. One runs at a time. */
export class Submitter {
  pending = false;
  /** What is pending is a save of the answers so far. */
  saving = false;
  /** What the last success said. */
  success: string | undefined;
  /** The last reply, which an action is given as its first argument. */
  previous: SubmitResult | undefined;
  /** Whether the submit that is running will have succeeded. */
  outcome: Promise<boolean> | undefined;
  /** What an action threw for the framework to catch, which it can do only from a render. */
  thrown: { error: unknown } | undefined;
  private readonly store: Form;
  private controller: AbortController | undefined;
  /** A submit whose reply is to come through the `result` prop. */
  private awaited: Sent | undefined;

  constructor(store: Form) {
    this.store = store;
  }

  async submit(send: Send, settings: SubmitSettings): Promise<"sent" | "refused" | "skipped"> {
    const { store } = this;
    if (this.pending || store.given.status !== "ready") return "skipped";
    const controller = (this.controller = new AbortController());
    const { signal } = controller;
    let succeeded = false;
    let sent: Sent | undefined;
    let settle!: (succeeded: boolean) => void;
    const outcome = (this.outcome = new Promise((resolve) => (settle = resolve)));
    this.success = undefined;
    this.pending = true;
    const partial = (this.saving = settings.unchecked === "soFar");
    store.setStatus({ isSubmitting: true });
    // Most refusals come before the next frame, and need no spinner drawn and taken away.
    const slow = setTimeout(() => store.signal.emit());
    try {
      const judgement = await this.check(settings);
      if (signal.aborted) return "skipped";
      // Nothing is awaited from here to a refusal's end, so its errors and the end of `pending` are one render.
      const accepted = this.accept(judgement);
      if (!accepted) return "refused";
      store.signal.emit();
      this.fail(this.awaited);
      sent = { save: store.live.beginSave(partial), revision: store.root.revision, rebase: settings.rebase, partial };
      const result = await send({ ...accepted, signal }, () => (this.awaited = sent));
      if (!result) succeeded = sent.succeeded === true;
      // An app that resets or closes the form in `onSubmit` has still succeeded.
      else if (!signal.aborted || result.success) succeeded = this.conclude(result, sent, signal.aborted);
      return "sent";
    } finally {
      clearTimeout(slow);
      settle(succeeded);
      if (this.outcome === outcome) this.outcome = undefined;
      if (!succeeded && this.awaited !== sent) this.fail(sent);
      if (this.controller === controller) {
        this.controller = undefined;
        const { submitCount } = store.status;
        if (!partial)
          store.setStatus({ isSubmitted: true, isSubmitSuccessful: succeeded, submitCount: submitCount + 1 });
        this.endPending();
      }
    }
  }

  /** Turns what is on screen into answers, and waits for the work that will change them. */
  async finishInput(): Promise<void> {
    const { dom, features } = this.store;
    // A control that keeps its text in state of its own has it after a render.
    if (readBack(dom.form)) await new Promise((rendered) => setTimeout(rendered));
    features.call("readControls");
    for (const { finish } of dom.unfinished) finish();
    const busy = (): Promise<unknown>[] => features.call("busy", "submit");
    for (let waits = busy(); waits.length; waits = busy()) await Promise.all(waits);
  }

  private async check({ unchecked, prepare }: SubmitSettings): Promise<Judgement> {
    const { asyncRules, root, checker } = this.store;
    await this.finishInput();
    prepare?.();
    return unchecked
      ? { accepted: true, input: (unchecked === "typed" ? typedInput : inputOf)(root), output: undefined }
      : judge(root, checker, () => asyncRules.askScheduled());
  }

  /** Gives the answers, or shows why they are refused. */
  private accept(judgement: Judgement): Omit<Accepted, "signal"> | undefined {
    const { shownErrors, root, validation, features } = this.store;
    const objections = features.call("problems").flat();
    shownErrors.releaseAll();
    this.store.summary.list([]);
    if (judgement.accepted && !objections.length) {
      if (!this.saving) shownErrors.clear();
      this.store.showErrors();
      return judgement;
    }
    for (const problem of [...objections, ...(judgement.accepted ? [] : judgement.late)]) shownErrors.hold(problem);
    validation.reveal(checkedFields(root));
    this.refuse();
    return undefined;
  }

  private refuse(refused = [...this.store.shownErrors.shown.keys()]): void {
    const { summary, options, dom } = this.store;
    summary.pointTo(refused);
    options.onRefused?.(dom.inOrder(refused).flatMap((field) => field.name || []));
  }

  /** Shows a reply, and says whether the submit succeeded. `setError` in `onSubmit` fails it too. */
  private conclude(result: SubmitResult, sent: Sent | undefined, aborted = false): boolean {
    const { store } = this;
    const { shownErrors, root, dom, language } = store;
    this.previous = result;
    if (!result.success) for (const problem of placeFailure(root, result, sent?.save.rowsOf)) shownErrors.hold(problem);
    if (shownErrors.heldProblems().length) {
      this.fail(sent);
      store.showErrors();
      this.refuse(
        sent?.partial ? [...new Set(shownErrors.heldProblems().map(({ field }) => displayOf(field)))] : undefined,
      );
      return false;
    }

    if (sent) store.update(() => (sent.rebase ? sent.save.succeed() : sent.save.succeedLater()));
    const editedSince = sent !== undefined && hasEdits(root) && (sent.rebase || sent.revision !== root.revision);
    if (sent?.rebase && !sent.partial && !aborted && store.options.resetOnSuccess) this.startOver(editedSince);
    store.features.call("submitted", editedSince);
    this.success = result.message ?? (sent?.partial ? language.messages.saved : undefined);
    store.signal.emit();
    if (!this.success && dom.form) dom.announce(language.messages.submitted, () => shownErrors.shown.size > 0);
    return true;
  }

  private fail(sent: Sent | undefined): void {
    if (sent) this.store.update(sent.save.fail);
  }

  /** Goes back to the initial values, but for what was typed while the submit ran. */
  private startOver(editedSince: boolean): void {
    const { store, controller } = this;
    const { live } = store;
    if (editedSince) {
      store.update(() => live.load(live.fromProps, "edits"));
      return void store.features.call("answered", false);
    }
    // This reset is the submit's own doing, so it must not abort it.
    this.controller = undefined;
    store.reset({ keepSubmitCount: true }, () => live.load(live.fromProps, "none"));
    this.controller = controller;
  }

  get awaitsReply(): boolean {
    return this.awaited !== undefined;
  }

  /** Shows a reply that has come by itself. */
  receive(result: SubmitResult): void {
    const { store, awaited: sent } = this;
    this.awaited = undefined;
    store.shownErrors.releaseAll();
    const succeeded = this.conclude(result, sent);
    if (sent) sent.succeeded = succeeded;
    if (sent && !this.pending) store.setStatus({ isSubmitSuccessful: succeeded });
    store.showErrors();
  }

  private endPending(): void {
    this.pending = this.saving = false;
    this.store.setStatus({ isSubmitting: false });
    this.store.signal.emit();
  }

  /** Takes a success's message away, once the answers are no longer the ones that it was about. */
  clearSuccess(): void {
    if (this.success === undefined) return;
    this.success = undefined;
    this.store.signal.emit();
  }

  /** Gives up on the submit in hand, as when the form is reset or unmounted. */
  abort(): void {
    this.store.summary.list([]);
    this.success = undefined;
    this.controller?.abort();
    this.controller = undefined;
    this.endPending();
  }
}
