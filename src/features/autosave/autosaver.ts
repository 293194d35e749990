import {
  hasEdits,
  isRefused,
  judge,
  parse,
  readReply,
  same,
  Save,
  Signal,
  type Change,
  type FeatureHooks,
  type FieldNode,
  type FormPort,
  type FormRecord,
  type Job,
  type JobKind,
  type Judgement,
} from "../../feature-api/core.js";

type Form = Pick<FormPort, "language" | "root" | "checker" | "jobs" | "saves" | "gate" | "structure">;

const DEBOUNCE = 600;
const ATTEMPT: JobKind = {};

/** Hands valid values to `onAutosave` after a pause in editing. */
export class Autosaver implements FeatureHooks {
  readonly signal = new Signal();
  status: "idle" | "saving" | "saved" | "failed" = "idle";
  private readonly store: Form;
  /** The last autosave of this record, and whether it has ended. */
  private last: { save: Save; ended: boolean } | undefined;
  private wasInvalid = false;

  constructor(store: Form) {
    this.store = store;
  }

  private get isDue(): boolean {
    return this.store.jobs.of(ATTEMPT).length > 0;
  }

  changed({ fields, edited, reset }: Change): void {
    const { saves, root } = this.store;
    if (reset?.wipes) {
      if (this.last && !this.last.ended) saves.abort(this.last.save);
      this.last = undefined;
    }
    // Values that were invalid may be valid with the ones that have come.
    else if (fields.length && (edited ?? (this.wasInvalid && hasEdits(root))))
      this.save(root.node.meta.debounceMs ?? DEBOUNCE);
  }

  settled(): void {
    const { last } = this;
    const isAll = (): boolean => !this.isDue && !this.store.saves.hasUnsaved();
    const status = !last
      ? "idle"
      : !last.ended
        ? "saving"
        : !last.save.succeeded
          ? "failed"
          : isAll()
            ? "saved"
            : "idle";
    if (this.status === status) return;
    this.status = status;
    this.signal.emit();
  }

  /** Starts an attempt in place of any that has not gone out yet. */
  save(delay?: number): void {
    const { jobs, root, saves } = this.store;
    if (!saves.record.options.onAutosave) return;
    const job = jobs.start(root, ATTEMPT);
    if (delay === undefined) void this.attempt(job);
    else job.after(delay, () => void this.attempt(job));
  }

  private async attempt(job: Job): Promise<void> {
    const { root, checker, jobs, saves, structure } = this.store;
    const save = new Save("autosave", saves.record);
    let judgement: Judgement | undefined;
    // It takes no place in the queue before it has its data, so a slow rule holds no submit up.
    while (!job.isCancelled && (!judgement || saves.ahead(save).length || jobs.blocking("autosave").length)) {
      await saves.wait(save);
      await jobs.idle("autosave");
      if (!job.isCancelled) judgement = await judge(root, checker, { reshaped: structure.next });
    }
    if (job.isCancelled) return;
    this.wasInvalid = !judgement!.accepted;
    if (judgement!.accepted && (hasEdits(root) || !isSaved(save.record, judgement!.input))) {
      save.take(judgement!.input);
      saves.join(save);
      this.last = { save, ended: false };
      void this.send(save, judgement!.output);
    }
    job.end();
  }

  private async send(save: Save, output: unknown): Promise<void> {
    const { saves, language, gate } = this.store;
    const { record, signal } = save;
    saves.begin(save);
    const result = await new Promise((resolve) => resolve(record.options.onAutosave?.(output, { signal })))
      .then((response) => readReply(response, language.messages))
      .catch(() => undefined);
    if (result?.success) saves.succeed(save);
    else saves.fail(save);
    if (this.last?.save === save) this.last.ended = true;
    // The draft of the record on screen follows its edits by itself.
    if (save.succeeded && !saves.isCurrent(save)) saves.report(save);
    saves.release(save);
    gate.settle();
  }

  saved(save: Save, isAll: boolean): void {
    const { saves, jobs, gate } = this.store;
    if (!isAll || !saves.isCurrent(save)) return;
    this.last = undefined;
    jobs.cancel(({ kind }) => kind === ATTEMPT);
    gate.settle();
  }

  /** The last edit is saved to its own record, and one whose autosave fails gets one more try. */
  leaving(another: boolean): void {
    const { root, checker, jobs, saves } = this.store;
    if (!this.isDue && (!this.last || this.last.save.succeeded)) return;
    if (!another) return this.save();
    this.last = undefined;
    // The fields are about to show another record, so nothing can be waited for. The draft keeps what cannot be sent.
    if (isRefused(root, checker) || jobs.blocking("autosave").some(({ kind }) => kind.writes === "own")) return;
    const save = new Save("autosave", saves.record);
    save.take(checker.input(root));
    saves.join(save);
    void this.flush(save, root.node.schema);
  }

  private async flush(save: Save, schema: FieldNode["schema"]): Promise<void> {
    const { saves } = this.store;
    const { input } = save.taken!;
    await saves.wait(save);
    const parsed = isSaved(save.record, input) ? undefined : await parse(schema, input).catch(() => undefined);
    if (parsed && !parsed.issues.length && !save.signal.aborted) await this.send(save, parsed.output);
    else saves.release(save);
  }
}

const isSaved = ({ newest }: FormRecord, input: unknown): boolean =>
  newest?.succeeded === true && same(newest.taken?.input, input);
