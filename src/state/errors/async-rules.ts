import type { Checker } from "../../validation/checker.js";
import { displayOf } from "../../validation/problem.js";
import { isActive, type Field } from "../../values/tree/field.js";
import { rerender } from "../signal.js";

export const DEFAULT_DEBOUNCE = 300;

/** Decides when async rules are asked, and knows which fields are waiting for an answer. */
export class AsyncRules {
  private readonly checker: Checker;
  private readonly onStart: () => void;
  private readonly timers = new Map<Field, ReturnType<typeof setTimeout>>();
  /** For each field with a rule running, the fields that the rule is about. */
  private readonly running = new Map<Field, Field[]>();

  constructor(checker: Checker, onStart: () => void) {
    this.checker = checker;
    this.onStart = onStart;
  }

  /** The fields that show "Checking…". */
  checking = (): Field[] => [...this.running.values()].flat().map(displayOf);

  isChecking = (field: Field): boolean => this.running.size > 0 && this.checking().includes(field);

  /** Whether an edited field's rule has yet to be asked. */
  isWaiting = (): boolean => [...this.timers.keys()].some((field) => this.checker.check(field).pending.length > 0);

  /** Asks an edited field's rules, and those around it, once typing pauses. */
  schedule(field: Field): void {
    clearTimeout(this.timers.get(field));
    const delay = field.lineage.find(({ node }) => node.meta.debounceMs !== undefined)?.node.meta.debounceMs;
    this.timers.set(
      field,
      setTimeout(() => this.ask(field), delay ?? DEFAULT_DEBOUNCE),
    );
  }

  ask(field: Field): void {
    clearTimeout(this.timers.get(field));
    this.timers.delete(field);
    if (!isActive(field)) return;
    const asked = field.lineage.filter((source) => this.start(source));
    if (asked.length) this.onStart();
  }

  /** Asks at once what was waiting for a pause. */
  askScheduled(): void {
    for (const field of this.timers.keys()) this.ask(field);
  }

  private start(source: Field): boolean {
    const { pending } = this.checker.check(source);
    for (const rule of pending) rule.start();
    if (pending.length) this.track(source);
    return pending.length > 0;
  }

  /** Notes which of a field's rules are running for the value that it has now. */
  track(source: Field): void {
    const targets = isActive(source)
      ? this.checker.check(source).pending.flatMap(({ running, target }) => (running ? target : []))
      : [];
    const before = this.running.get(source) ?? [];
    if (targets.length) this.running.set(source, targets);
    else this.running.delete(source);
    for (const target of [...before, ...targets])
      if (before.includes(target) !== targets.includes(target)) rerender(displayOf(target));
  }

  /** After an edit, a rule that is still running may be about an old value. */
  trackAll(): void {
    for (const source of this.running.keys()) this.track(source);
  }

  /** Takes an answer in. It returns the fields that the answer is about, which is none if it came too late. */
  answered(source: Field): Field[] {
    const before = this.running.get(source) ?? [];
    if (!before.length) return [];
    // The next rule in line was waiting for this one.
    if (![...this.timers.keys()].some((field) => field.lineage.includes(source)))
      for (const each of source.lineage) this.start(each);
    this.track(source);
    return before.filter((target) => !this.running.get(source)?.includes(target));
  }

  stop(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.timers.clear();
  }
}
