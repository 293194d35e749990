import type { Problem } from "../validation/problem.js";
import { hasRows } from "../values/tree/content.js";
import { isRemoved, type Field } from "../values/tree/field.js";
import { isInPlace, Job, type JobKind } from "./job.js";
import type { Signal } from "./signal.js";
import type { Write, WriteGate } from "./write.js";

type Form = { root: Field; gate: Pick<WriteGate, "after" | "settle">; settled: Signal };

/** A form's jobs. It alone decides when a job is cancelled, when its result is stale, and what a save waits for. */
export class Jobs {
  private readonly form: Form;
  private readonly all = new Set<Job>();
  private clock = 0;
  /** When each field was last given a whole value, and when it or any field in it was last written to. */
  private readonly replaced = new WeakMap<Field, number>();
  private readonly reached = new WeakMap<Field, number>();
  /** The job whose call is on the stack. */
  private calling: Job | undefined;

  constructor(form: Form) {
    this.form = form;
  }

  start(field: Field, kind: JobKind): Job {
    const earlier = kind.many ? [] : this.of(kind, field);
    const job = new Job(this, field, kind, this.clock);
    this.all.add(job);
    for (const other of earlier) other.cancel();
    if (kind.input) this.form.gate.settle();
    return job;
  }

  of(kind: JobKind, field?: Field): Job[] {
    return [...this.all].filter((job) => job.kind === kind && job.field === (field ?? job.field));
  }

  call(job: Job, task: () => void): void {
    this.form.gate.after(() => {
      const outer = this.calling;
      this.calling = job;
      if (!job.isCancelled) task();
      this.calling = outer;
    });
  }

  end(job: Job, last?: () => void): void {
    job.stopTimer();
    if (!this.all.delete(job)) return;
    last?.();
    this.form.gate.settle();
  }

  cancel(picks: (job: Job) => boolean | undefined): void {
    for (const job of [...this.all]) if (picks(job)) job.cancel();
  }

  /** Notes a write that is about to be made, and cancels the jobs that it overtakes. */
  noteWrite({ origin, field, job, reset }: Write): void {
    if (reset?.wipes) {
      this.replaced.set(this.form.root, ++this.clock);
      this.cancel(({ kind }) => !kind.outlivesReset);
    }
    if (!field) return;
    // A job's result is as old as its cause, so that the result for a newer value wins whichever comes first.
    const time = job?.since ?? ++this.clock;
    for (const each of field.lineage) this.reached.set(each, Math.max(time, this.reached.get(each) ?? 0));
    // Adding, moving or removing a row replaces none of the others.
    if (origin === "user" && hasRows(field)) return;
    this.replaced.set(field, time);
    this.cancel((other) => other !== job && other.kind.writes === "own" && other.field.lineage.includes(field));
  }

  /** Whether a job's result has come too late, for its own field or for the `target` that it is to be written to. */
  isStale(job: Job, target?: Field): boolean {
    const { field, kind, since } = job;
    const isReplaced = ({ lineage }: Field): boolean => lineage.some((each) => (this.replaced.get(each) ?? 0) > since);
    if (job.isCancelled || isRemoved(field) || (job.wasInPlace && !isInPlace(field, false))) return true;
    if (kind.writes !== "any") return false;
    return [field, target ?? field].some((each) => isReplaced(each) || (this.reached.get(each) ?? 0) > since);
  }

  /** Cancels the jobs that a write has made stale. */
  sweep(): void {
    this.cancel((job) => this.isStale(job));
    for (const job of this.all) job.wasInPlace = isInPlace(job.field, true);
  }

  /** The jobs that hold input in fields which are not hidden. */
  withInput(): Job[] {
    return [...this.all].filter((job) => job.kind.input && counts(job));
  }

  /** Whether a field, or one in it, holds input that is not a value yet. */
  readonly isBusy = (field: Field): boolean => this.withInput().some((job) => job.field.lineage.includes(field));

  isLoading(): boolean {
    return [...this.all].some(({ kind, isExcused }) => kind.loads && !isExcused);
  }

  problems(): Problem[] {
    return this.withInput().flatMap(({ field, finding }) => (finding ? { field, finding } : []));
  }

  /** The jobs that can still change what a save sends. */
  blocking(save: "submit" | "autosave"): Job[] {
    // A handler that submits the form cannot be waited for by that submit.
    if (this.calling?.kind.writes === "any") this.calling.isExcused = true;
    return [...this.all].filter(
      (job) =>
        job.kind.writes && !job.isExcused && !job.finding && counts(job) && (save === "submit" || !job.kind.input),
    );
  }

  async idle(save: "submit" | "autosave"): Promise<void> {
    while (this.blocking(save).length) await this.form.settled.next();
  }
}

/** A hidden field's value is not sent, so a job that changes only that one does not count. */
const counts = ({ field, kind }: Job): boolean =>
  kind.writes === "any" || !field.lineage.some(({ leftOut }) => leftOut);
