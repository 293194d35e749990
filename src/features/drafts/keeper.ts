import {
  hasEdits,
  isBlank,
  PATIENCE,
  same,
  Signal,
  type Change,
  type DraftOptions,
  type Field,
  type FormPort,
  type Job,
  type JobKind,
} from "../../feature-api/core.js";
import { capture } from "./capture.js";
import { DRAFT_VERSION, readDraft, type Draft } from "./format.js";
import { restore, type Restoring } from "./restore.js";
import { Slot } from "./storage.js";

type Form = Pick<FormPort, "root" | "host" | "live" | "given" | "features" | "gate" | "jobs" | "reset">;

const DEBOUNCE = 300;

/** Apps load a record by `reset`, which its draft has to outlive. */
export const READING: JobKind = { loads: true, outlivesReset: true };
const PAUSE: JobKind = { outlivesReset: true };
const WRITING: JobKind = { outlivesReset: true, many: true };

/** Keeps a form's draft under one key. */
export class DraftKeeper {
  readonly signal = new Signal();
  /** What the person is told. A `newer` or `corrupt` draft is left as it is, so nothing is saved over it. */
  notice: "none" | "restored" | "elsewhere" | "failing" | "newer" | "corrupt" = "none";
  options: DraftOptions;
  /** The form has left this record, so another form may have written its draft since. */
  isGone = false;
  private reading: Job | undefined;
  /** The stored draft has been read, or cannot be. */
  private opened = false;
  /** What the storage holds, as far as this form knows. */
  private stored: string | null = null;
  private step: number | undefined;
  private readonly store: Form;
  private readonly slot: Slot;
  /** The fields that were edited on this page, and the containers around them. No draft overwrites these. */
  private readonly mine = new Set<Field>();
  private readonly rows: Restoring["rows"] = new Map();
  /** The draft that was read, and what the props gave then if that was no record yet. */
  private restoration: { draft: Draft; before?: { given: unknown } } | undefined;
  /** When the draft in storage was last edited, if there is one. */
  private savedAt: number | undefined;
  private unsaved = false;

  constructor(store: Form, options: DraftOptions) {
    this.store = store;
    this.options = options;
    this.slot = new Slot(options.key, () => this.options.storage ?? store.host.storage);
  }

  private tell(notice: DraftKeeper["notice"]): void {
    this.notice = notice;
    this.signal.emit();
  }

  /** Restores the draft and starts saving. Returns the way to stop. */
  attach(): () => void {
    const { host, jobs, root } = this.store;
    this.isGone = false;
    const stop = host.listen({
      hidden: this.save,
      stored: (storage, key, text) => text !== null && this.slot.owns(storage, key) && this.open(text, true),
    });
    if (!this.reading) {
      const fail = (): void => this.finishOpening("failing");
      const job = (this.reading = jobs.start(root, READING));
      job.after(PATIENCE, () => ((job.isExcused = true), fail()));
      job.run(this.slot.read, (stored) => this.open(stored, false), fail);
    }
    // It is still told of changes: a save can succeed after the form has gone, and must take its values out.
    return () => (this.save(), stop());
  }

  /** The form has gone on to another record, or has no draft now. */
  leave(): void {
    this.save();
    this.reading?.cancel();
    this.unsaved = false;
    this.isGone = true;
  }

  private open(stored: string | null | undefined, fromAnotherTab: boolean): void {
    this.stored = stored ?? null;
    const reading = readDraft(stored);
    if (reading.kind !== "draft") return this.finishOpening(reading.kind);
    const { draft } = reading;
    if (Date.now() - draft.savedAt > (this.options.maxAge ?? Infinity)) {
      this.write(undefined);
      return this.finishOpening("none");
    }
    const { root, given } = this.store;
    const unloaded = given.values === undefined || isBlank(root);
    this.restoration = { draft, before: unloaded ? { given: given.values } : undefined };
    this.savedAt = draft.savedAt;
    this.step = draft.step;
    const whole = this.apply(draft, !fromAnotherTab && !this.mine.size);
    this.finishOpening(!whole ? "corrupt" : fromAnotherTab ? "elsewhere" : "restored");
  }

  private apply(draft: Draft, resumes = false): boolean {
    const { store, mine, rows } = this;
    let whole = true;
    // A value may fit its field only once the others have given that field its type.
    for (let round = 0, varied = -1; varied !== store.root.tree.varied && round < 5; round++) {
      varied = store.root.tree.varied;
      store.gate.write({ origin: "draft", bookmark: resumes ? draft : undefined }, (edit) => {
        try {
          restore(store.root, draft.root, { isMine: (field) => mine.has(field), edit, rows });
        } catch {
          whole = false;
        }
      });
    }
    return whole;
  }

  private finishOpening(notice: DraftKeeper["notice"]): void {
    this.opened = true;
    this.tell(notice);
    this.store.gate.settle();
    this.save();
  }

  changed({ fields, edited, reset, isNews, rebased }: Change): void {
    if (edited) {
      for (const field of [edited, ...fields.filter(hasEdits)]) for (const each of field.lineage) this.mine.add(each);
      this.savedAt = Date.now();
      this.schedule();
    }
    if (reset?.wipes && (!isNews || this.mine.size)) return this.remove();
    if (isNews) this.store.gate.after(() => this.loaded(reset?.wipes === true));
    if (rebased) this.store.gate.after(() => this.rebased());
  }

  /** A wizard's open step is stored too. */
  settled(): void {
    if (this.savedAt === undefined || this.unsaved) return;
    if (this.store.features.call("bookmark", [])[0]?.step !== this.step) this.schedule();
  }

  /**
   * A draft that was opened before its record had loaded goes over the record too. Apps also load one by `reset`, which
   * the draft outlives until the person has edited anything.
   */
  private loaded(wiped: boolean): void {
    const { restoration, mine } = this;
    if (!restoration) return;
    const { given } = this.store;
    const first = restoration.before && (given.values === undefined || !same(restoration.before.given, given.values));
    if (wiped ? mine.size : !first) return;
    restoration.before = undefined;
    this.apply(restoration.draft);
  }

  /** What has been saved leaves the draft at once, so that it cannot return over a newer answer. */
  private rebased(): void {
    // Until its record has loaded, the form cannot tell all of a draft's edits from the blank.
    if (this.savedAt === undefined || (this.restoration?.before && !this.mine.size)) return;
    this.unsaved = true;
    this.save();
  }

  private schedule(): void {
    this.unsaved = true;
    const job = this.store.jobs.start(this.store.root, PAUSE);
    job.after(DEBOUNCE, () => (this.save(), job.end()));
  }

  readonly save = (): void => {
    if (!this.unsaved || !this.opened || this.notice === "newer" || this.notice === "corrupt") return;
    const { root, live, features, jobs } = this.store;
    if (!hasEdits(root) && !live.isSaving(root)) return this.remove();
    const lost = jobs.withInput().flatMap(({ field, finish }) => (finish ? [] : field));
    const entry = capture(root, { isSaving: live.isSaving, lost, rows: this.rows });
    const draft: Draft = {
      version: DRAFT_VERSION,
      savedAt: this.savedAt ?? Date.now(),
      ...features.call("bookmark", lost)[0],
      root: entry ?? {},
    };
    this.step = draft.step;
    this.unsaved = false;
    this.write(JSON.stringify(draft));
  };

  private write(stored: string | undefined): void {
    const failed = (): void => {
      this.unsaved ||= stored !== undefined;
      this.tell("failing");
    };
    const { jobs, root } = this.store;
    const over = this.isGone ? this.stored : undefined;
    this.stored = stored ?? null;
    const done = (): unknown => this.notice === "failing" && stored !== undefined && this.tell("none");
    const job = jobs.start(root, WRITING).after(PATIENCE, failed);
    job.run(() => this.slot.write(stored, over), done, failed);
  }

  remove(): void {
    // A draft that is still being read is older than what removes it.
    this.reading?.cancel();
    this.opened = true;
    this.mine.clear();
    this.unsaved = false;
    this.restoration = this.savedAt = undefined;
    if (this.notice === "newer") return;
    if (this.notice !== "failing") this.tell("none");
    this.write(undefined);
  }

  /** Throws the draft away. One that could not be read takes no answers with it. */
  discard(): void {
    if (this.notice !== "corrupt") return this.store.reset();
    this.tell("none");
    this.unsaved = true;
    this.save();
  }
}
