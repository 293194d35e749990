import type { AuthorStep, Payload } from "../schema/run-steps.js";
import { same } from "../values/objects.js";
import { Reads } from "../values/tree/lazy-value.js";

/** Thrown into a rule that reads a field that is not valid yet. */
export const NOT_READY = new Error(
  "schemaform: this refinement read a field that is not valid yet, and will run again.",
);

/** One run of a piece of the author's code. */
export class Call {
  readonly reads: Reads;
  readonly payload: Payload = { value: undefined, issues: [] };
  /** The value that it was given; `undefined` for a container, where `reads` says what it saw. */
  readonly input: unknown;
  running: Promise<void> | undefined;
  /** It read a field that is not valid, so what it says does not count. */
  premature = false;
  /** It read a value that is still being worked out, so it must not be remembered. */
  fleeting = false;
  threw: { error: unknown } | undefined;

  constructor(input: unknown, reads = new Reads()) {
    this.reads = reads;
    this.input = input;
  }

  get failed(): boolean {
    return !this.premature && (this.threw !== undefined || this.payload.issues.length > 0);
  }

  /** It threw as `structuredClone` does on a proxy, or was handed a container and read nothing in it. */
  get seemsToClone(): boolean {
    if (this.threw) return (this.threw.error as Partial<Error> | undefined)?.name === "DataCloneError";
    return [...this.reads.seen.keys()].some(
      (field) =>
        field.present && field.children.length > 0 && !field.children.some((child) => this.reads.seen.has(child)),
    );
  }

  start(step: AuthorStep, value: () => unknown, onAnswer: () => void): void {
    const fail = (error: unknown): void => void (this.threw = { error });
    try {
      this.payload.value = value();
      const result = step.run(this.payload);
      if (!(result instanceof Promise)) return;
      this.running = result.then(undefined, fail).then(() => {
        this.running = undefined;
        onAnswer();
      });
    } catch (error) {
      fail(error);
    }
  }
}

const REMEMBERED = 50;

/** The calls of one piece of the author's code. Async answers are kept for each value; a sync one only until the next. */
export class CallLog {
  /** It has been seen to return a promise. */
  async = false;
  /** It is async, and has been seen to need plain data. */
  clones = false;
  private calls: Call[] = [];

  find(input: unknown): Call | undefined {
    return this.calls.find((call) => !call.fleeting && same(call.input, input) && call.reads.current);
  }

  add(call: Call): void {
    this.async ||= call.running !== undefined;
    this.calls = this.async ? [call, ...this.calls.filter((old) => !old.threw).slice(0, REMEMBERED)] : [call];
  }

  /** Forgets what is cheap to ask again, and the answers that `stale` picks. */
  forget(stale: (call: Call) => boolean = () => false): void {
    this.calls = this.async ? this.calls.filter((call) => call.running !== undefined || !stale(call)) : [];
  }
}
