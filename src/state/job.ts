import type { Finding } from "../validation/problem.js";
import type { Field } from "../values/tree/field.js";

/** What a sort of job may do. A field has one job of a kind at a time, unless the kind allows `many`. */
export interface JobKind {
  /** The fields that its result may change. Saves wait for such a job, and a newer write to its field cancels it. */
  writes?: "own" | "any";
  /** It holds something that the user entered and that is not a value yet. An autosave goes on without that. */
  input?: true;
  /** A reset leaves it running. */
  outlivesReset?: true;
  /** It may bring values that the form starts from. */
  loads?: true;
  many?: true;
}

/** After this long, nothing waits for a call of the app's any more. */
export const PATIENCE = 10_000;

/** Whether a field is in no section that the user has removed. One that is there only while it is filled in may be. */
export const isInPlace = ({ lineage }: Field, strictly: boolean): boolean =>
  lineage.slice(1).every(({ present, implied }) => present || (implied && !strictly));

interface Runner {
  call(job: Job, task: () => void): void;
  end(job: Job, last?: () => void): void;
}

/** Work for one field, in one record, that takes time. */
export class Job {
  readonly field: Field;
  readonly kind: JobKind;
  /** The time of the write that caused it. */
  readonly since: number;
  wasInPlace: boolean;
  isCancelled = false;
  /** Nothing waits for it, though it may still write. */
  isExcused = false;
  /** Why the input that it holds cannot become a value. It fails a submit. */
  finding: Finding | undefined;
  /** Turns the input that it holds into a value now. */
  finish: (() => void) | undefined;
  onCancel: (() => void) | undefined;
  private readonly jobs: Runner;
  private controller: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(jobs: Runner, field: Field, kind: JobKind, since: number) {
    this.jobs = jobs;
    this.field = field;
    this.kind = kind;
    this.since = since;
    this.wasInPlace = isInPlace(field, true);
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  /** Runs a task later, unless the job has ended by then. */
  after(delay: number, task: () => void): this {
    clearTimeout(this.timer);
    this.timer = setTimeout(task, delay);
    return this;
  }

  /** Calls the app, and ends the job with the outcome. A result that is no promise is taken at once. */
  run<Result>(call: () => Result, done: (result: Awaited<Result>) => void, failed: (error: unknown) => void): void {
    const ending =
      <Outcome>(next: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        if (!this.isCancelled) this.jobs.end(this, () => next(outcome));
      };
    this.jobs.call(this, () => {
      let result;
      try {
        result = call();
      } catch (error) {
        return ending(failed)(error);
      }
      if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== "function")
        ending(done)(result as Awaited<Result>);
      else Promise.resolve(result).then(ending(done), ending(failed));
    });
  }

  end(): void {
    this.jobs.end(this);
  }

  cancel(): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.jobs.end(this, () => (this.controller?.abort(), this.onCancel?.()));
  }

  stopTimer(): void {
    clearTimeout(this.timer);
  }
}
