import { checkedFields, judge, type Judgement } from "../../validation/judge.js";
import { placeFailure } from "../../validation/place-reply.js";
import { displayOf } from "../../validation/problem.js";
import type { SubmitResult } from "../../validation/replies.js";
import { inputOf, typedInput } from "../../values/tree/input.js";
import type { Summary } from "../errors/summary.js";
import type { ValidationMode } from "../errors/validation-mode.js";
import type { FormCore } from "../form-core.js";
import type { GivenValues } from "../given-values.js";
import { Save } from "./save.js";

type Form = FormCore & { given: Pick<GivenValues, "status">; validation: ValidationMode; summary: Summary };

/** Values that passed validation. */
export interface Accepted {
  output: unknown;
  /** The dotted names of the values that the server may lack. */
  changed: string[];
}

/**
 * Sends a save's values on, and gives the outcome, or `undefined` if there is no telling. `respondsLater` says that the
 * response is to come through the `result` prop.
 */
export type Send = (save: Save, accepted: Accepted, respondsLater: () => void) => Promise<SubmitResult | undefined>;

export interface SubmitSettings {
  /** A success makes the values the clean baseline at once. */
  rebase: boolean;
  /** The values go unvalidated: as `typed`, for a button with `formNoValidate`, or those `soFar` that can be read. */
  unchecked?: "typed" | "soFar" | undefined;
  /** Runs once the controls have been read, before anything is validated. */
  prepare?: (() => void) | undefined;
}

/** A submit from the press to the outcome. One runs at a time. */
export class Submitter {
  /** What the last success said. */
  success: string | undefined;
  /** The last reply, which an action is given as its first argument. */
  previous: SubmitResult | undefined;
  /** What an action threw for the framework to catch, which it can do only from a render. */
  thrown: { error: unknown } | undefined;
  private readonly store: Form;
  private save: Save | undefined;
  /** A submit whose response is to come through the `result` prop. */
  private awaited: Save | undefined;

  constructor(store: Form) {
    this.store = store;
  }

  get pending(): boolean {
    return this.save !== undefined;
  }

  /** What is pending is a save of the values so far. */
  get saving(): boolean {
    return this.save?.kind === "partial";
  }

  async submit(send: Send, settings: SubmitSettings): Promise<"sent" | "refused" | "skipped"> {
    const { store } = this;
    const { saves, root } = store;
    if (this.pending || store.given.status !== "ready") return "skipped";
    const save = (this.save = new Save(settings.unchecked === "soFar" ? "partial" : "submit", saves.record));
    const { signal } = save;
    this.success = undefined;
    store.setStatus({ isSubmitting: true });
    // Most invalid submits end before the next frame, and need no spinner drawn and taken away.
    const slow = setTimeout(() => store.signal.emit());
    try {
      const judgement = await this.check(settings);
      if (signal.aborted) return "skipped";
      // Nothing is awaited from here to the end of an invalid submit, so its errors and the end of `pending` are one render.
      let accepted = this.accept(judgement, save);
      if (!accepted) return "refused";
      store.signal.emit();
      if (saves.join(save)) {
        const { revision } = root;
        await saves.wait(save);
        // The save before it may have brought ids for new rows. A form that has moved on sends what it had.
        const again =
          this.save === save && (root.revision !== revision || save.isBehind) && (await this.check(settings));
        if (again && this.save === save) accepted = this.accept(again, save, accepted.changed);
        if (signal.aborted || !accepted) return accepted ? "skipped" : "refused";
      }
      if (this.awaited) saves.fail(this.awaited);
      this.awaited = undefined;
      saves.begin(save);
      const result = await send(save, accepted, () => ((this.awaited = save), store.gate.settle()));
      // An app that resets or closes the form in `onSubmit` has still succeeded.
      if (result && (!signal.aborted || result.success)) this.conclude(result, save, settings.rebase);
      return "sent";
    } finally {
      clearTimeout(slow);
      if (!save.succeeded && this.awaited !== save) saves.fail(save);
      saves.release(save);
      if (this.save === save) {
        const submitCount = store.status.submitCount + 1;
        if (!this.saving) store.setStatus({ isSubmitted: true, isSubmitSuccessful: save.succeeded, submitCount });
        this.endPending();
        store.gate.settle();
      }
    }
  }

  /** Turns what is on screen into values, and waits for the jobs that will change them. */
  async finishInput(prepare?: () => void): Promise<void> {
    const { host, features, jobs } = this.store;
    const { save } = this;
    // A control that keeps its text in state of its own has it after a render.
    if (host.readBack()) await new Promise((rendered) => setTimeout(rendered));
    features.call("readControls");
    for (const { finish } of jobs.withInput()) finish?.();
    if (this.save === save) prepare?.();
    await jobs.idle("submit");
  }

  private async check({ unchecked, prepare }: SubmitSettings): Promise<Judgement> {
    const { asyncRules, root, checker, jobs, structure } = this.store;
    const { save } = this;
    await this.finishInput(prepare);
    for (;;) {
      if (unchecked || this.save !== save)
        return { accepted: true, input: (unchecked === "typed" ? typedInput : inputOf)(root), output: undefined };
      const judgement = await judge(root, checker, {
        onReady: () => asyncRules.askScheduled(),
        reshaped: structure.next,
      });
      // The user may have started another job while an async rule ran.
      if (!jobs.blocking("submit").length) return judgement;
      await jobs.idle("submit");
    }
  }

  /** Gives a save its values, or shows why they are invalid. */
  private accept(judgement: Judgement, save: Save, changed: string[] = []): Accepted | undefined {
    const { shownErrors, root, validation, jobs, saves } = this.store;
    const objections = jobs.problems();
    shownErrors.releaseAll();
    this.store.summary.list([]);
    if (judgement.accepted && !objections.length) {
      if (!this.saving) shownErrors.clear();
      this.store.showErrors();
      save.take(judgement.input);
      save.output = judgement.output;
      return { output: judgement.output, changed: [...new Set([...changed, ...saves.changed()])] };
    }
    const { problems = [], late = [] } = judgement.accepted ? {} : judgement;
    validation.reject(checkedFields(root), problems, [...objections, ...late]);
    this.refuse();
    return undefined;
  }

  private refuse(refused = [...this.store.shownErrors.shown.keys()]): void {
    const { summary, options, host } = this.store;
    if (!options.submitOnChange) summary.pointTo(refused);
    options.onRefused?.(host.inOrder(refused).flatMap((field) => field.name || []));
  }

  /** Takes in a response. `setError` in `onSubmit` fails the submit too. */
  private conclude(result: SubmitResult, save: Save, rebase: boolean): void {
    const { store } = this;
    const { shownErrors, root, host, language, saves } = store;
    if (!saves.isCurrent(save)) return void (result.success && (saves.succeed(save), saves.report(save)));
    this.previous = result;
    if (!result.success) for (const problem of placeFailure(root, result, save.sent?.rowsOf)) shownErrors.hold(problem);
    // A file that was picked since, and failed, is no part of this submit.
    const held = shownErrors.heldProblems().filter(({ finding }) => finding.code !== "upload");
    if (held.length) {
      saves.fail(save);
      store.showErrors();
      return this.refuse(save.kind === "partial" ? [...new Set(held.map(({ field }) => displayOf(field)))] : undefined);
    }

    saves.succeed(save, !rebase);
    if (rebase && save.kind === "submit" && !save.signal.aborted && store.options.resetOnSuccess) this.startOver();
    saves.report(save);
    // A router takes in a new blocker in an effect, which comes after the render.
    if (save.kind === "submit" && save.output !== undefined && store.options.onSuccess)
      host.afterRender(() => setTimeout(() => save.record.options.onSuccess?.(save.output)));
    if (store.options.submitOnChange) return;
    this.success = result.message ?? (save.kind === "partial" ? language.messages.saved : undefined);
    store.signal.emit();
    if (!this.success && host.isAttached) host.announce(language.messages.submitted, () => shownErrors.shown.size > 0);
  }

  /** Goes back to the initial values, but for what was entered while the submit ran. */
  private startOver(): void {
    const { store, save } = this;
    if (store.saves.hasUnsaved())
      return void store.gate.write({ origin: "app" }, ({ live }) => live.load(live.fromProps, "edits"));
    // This reset is the submit's own doing, so it must not abort it.
    this.save = undefined;
    store.reset({ keepSubmitCount: true }, ({ live }) => live.load(live.fromProps, "none"));
    this.save = save;
  }

  /** The handler has been called, and has not returned. */
  get isSending(): boolean {
    return this.save !== undefined && this.save === this.save.record.newest;
  }

  get awaitsReply(): boolean {
    return this.awaited !== undefined;
  }

  /** Shows a response that has come by itself. One that no submit waits for is about the values as they are. */
  receive(result: SubmitResult): void {
    const { store, awaited } = this;
    const { saves } = store;
    const save = awaited ?? new Save("submit", saves.record);
    this.awaited = undefined;
    if (saves.isCurrent(save)) store.shownErrors.releaseAll();
    if (!awaited && result.success) saves.begin(save);
    this.conclude(result, save, awaited !== undefined);
    if (awaited && saves.isCurrent(save) && !this.pending) store.setStatus({ isSubmitSuccessful: save.succeeded });
    store.showErrors();
  }

  private endPending(): void {
    this.save = undefined;
    this.store.setStatus({ isSubmitting: false });
    this.store.signal.emit();
  }

  /** Takes a success's message away, once the values are no longer the ones that it was about. */
  clearSuccess(): void {
    if (this.success === undefined) return;
    this.success = undefined;
    this.store.signal.emit();
  }

  /** The form is leaving its record. A valid submit that only waits for its turn still goes out. */
  leave(): void {
    if (this.save?.taken && !this.save.sent) this.save = undefined;
    this.abort();
  }

  /** Gives up on the submit in hand. */
  abort(): void {
    this.store.summary.list([]);
    this.success = undefined;
    if (this.save) this.store.saves.abort(this.save);
    this.endPending();
  }
}
