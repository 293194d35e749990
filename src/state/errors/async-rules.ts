import type { Checker } from "../../validation/checker.js";
import { displayOf } from "../../validation/problem.js";
import { isActive, type Field } from "../../values/tree/field.js";
import type { JobKind } from "../job.js";
import type { Jobs } from "../jobs.js";
import { rerender } from "../signal.js";

export const DEFAULT_DEBOUNCE = 300;

const PAUSE: JobKind = { outlivesReset: true };

type Form = { checker: Checker; jobs: Jobs; setStatus(status: { isValidating: boolean }): void };

/** Decides when async rules are asked, and knows which fields are waiting for an answer. */
export class AsyncRules {
  private readonly form: Form;
  /** For each field with a rule running, the fields that the rule is about. */
  private readonly running = new Map<Field, Field[]>();

  constructor(form: Form) {
    this.form = form;
  }

  /** The edited fields whose rules wait for a pause in typing. */
  private paused = (): Field[] => this.form.jobs.of(PAUSE).map(({ field }) => field);

  /** Passes on which fields are being validated. */
  tell(): void {
    this.form.setStatus({ isValidating: this.running.size > 0 });
  }

  /** The fields that show "Checking…". */
  checking = (): Field[] => [...this.running.values()].flat().map(displayOf);

  isChecking = (field: Field): boolean => this.running.size > 0 && this.checking().includes(field);

  /** Whether an edited field's rule has yet to be asked. */
  isWaiting = (): boolean => this.paused().some((field) => this.form.checker.check(field).pending.length > 0);

  /** Asks an edited field's rules, and those around it, once typing pauses. */
  schedule(field: Field): void {
    const delay = field.lineage.find(({ node }) => node.meta.debounceMs !== undefined)?.node.meta.debounceMs;
    this.form.jobs.start(field, PAUSE).after(delay ?? DEFAULT_DEBOUNCE, () => this.ask(field));
  }

  ask(field: Field): void {
    this.form.jobs.of(PAUSE, field)[0]?.end();
    if (!isActive(field)) return;
    const asked = field.lineage.filter((source) => this.start(source));
    if (asked.length) this.tell();
  }

  /** Asks at once what was waiting for a pause. */
  askScheduled(): void {
    for (const field of this.paused()) this.ask(field);
  }

  private start(source: Field): boolean {
    const { pending } = this.form.checker.check(source);
    for (const rule of pending) rule.start();
    if (pending.length) this.track(source);
    return pending.length > 0;
  }

  /** Notes which of a field's rules are running for the value that it has now. */
  track(source: Field): void {
    const targets = isActive(source)
      ? this.form.checker.check(source).pending.flatMap(({ running, target }) => (running ? target : []))
      : [];
    const before = this.running.get(source) ?? [];
    if (targets.length) this.running.set(source, targets);
    else this.running.delete(source);
    for (const target of [...before, ...targets])
      if (before.includes(target) !== targets.includes(target)) rerender(displayOf(target));
  }

  /** After an edit, a rule that is still running may be about an old value. */
  trackAll(): void {
    const { size } = this.running;
    for (const source of this.running.keys()) this.track(source);
    if (this.running.size !== size) this.tell();
  }

  /** Takes an answer in. It returns the fields that the answer is about, which is none if it came too late. */
  answered(source: Field): Field[] {
    const before = this.running.get(source) ?? [];
    if (!before.length) return [];
    // The next rule in line was waiting for this one.
    if (!this.paused().some((field) => field.lineage.includes(source)))
      for (const each of source.lineage) this.start(each);
    this.track(source);
    return before.filter((target) => !this.running.get(source)?.includes(target));
  }

  stop(): void {
    this.form.jobs.cancel(({ kind }) => kind === PAUSE);
  }
}
