import type { Field } from "../../values/field.js";
import type { Follower } from "../follower.js";
import type { FormStore } from "../form-store.js";
import { Signal } from "../signal.js";
import { capture } from "./capture.js";
import { DRAFT_VERSION, readDraft, type Draft } from "./format.js";
import { restore } from "./restore.js";
import { Slot, type DraftOptions } from "./storage.js";

const DEBOUNCE = 300;

/** Keeps a form's draft under one key. */
export class DraftKeeper implements Follower {
  readonly signal = new Signal();
  /** What the person is told. A `newer` or `corrupt` draft is left as it is, so nothing is saved over it. */
  notice: "none" | "restored" | "elsewhere" | "failing" | "newer" | "corrupt" = "none";
  /** The stored draft has been read, or cannot be. */
  opened = false;
  options: DraftOptions;
  private readonly store: FormStore;
  private readonly slot: Slot;
  /** The fields that were edited on this page, and the containers around them. No draft overwrites these. */
  private readonly mine = new Set<Field>();
  private restored: Draft | undefined;
  private unsaved = false;
  private reading = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: FormStore, options: DraftOptions) {
    this.store = store;
    this.options = options;
    this.slot = new Slot(options.key, () => this.options);
  }

  private tell(notice: DraftKeeper["notice"]): void {
    this.notice = notice;
    this.signal.emit();
  }

  /** Restores the draft and starts saving. Returns the way to stop. */
  attach(): () => void {
    const hidden = (): void => void (document.visibilityState === "hidden" && this.save());
    const elsewhere = (event: StorageEvent): void =>
      void (this.slot.owns(event) && event.newValue !== null && this.open(event.newValue, true));
    this.store.followers.add(this);
    window.addEventListener("pagehide", this.save);
    window.addEventListener("storage", elsewhere);
    document.addEventListener("visibilitychange", hidden);
    if (!this.reading)
      this.slot.read(
        (stored) => this.open(stored, false),
        () => this.finishOpening("failing"),
      );
    this.reading = true;

    return () => {
      this.save();
      // A submit that closes its own dialog succeeds after the form has gone, and must still remove the draft.
      if (!this.store.submitter.pending) this.store.followers.delete(this);
      window.removeEventListener("pagehide", this.save);
      window.removeEventListener("storage", elsewhere);
      document.removeEventListener("visibilitychange", hidden);
    };
  }

  private open(stored: string | null | undefined, fromAnotherTab: boolean): void {
    const reading = readDraft(stored);
    if (reading.kind !== "draft") return this.finishOpening(reading.kind);
    const { draft } = reading;
    if (Date.now() - draft.savedAt > (this.options.maxAge ?? Infinity)) {
      this.slot.write(
        undefined,
        () => undefined,
        () => undefined,
      );
      return this.finishOpening("none");
    }
    const whole = this.apply(draft);
    if (!fromAnotherTab && !this.mine.size) this.store.wizard.resume(draft.step);
    this.finishOpening(!whole ? "corrupt" : fromAnotherTab ? "elsewhere" : "restored");
  }

  private apply(draft: Draft): boolean {
    this.restored = draft;
    try {
      restore(this.store.root, draft.root, (field) => this.mine.has(field));
      return true;
    } catch {
      return false;
    } finally {
      this.store.flush();
      this.store.reportValues();
    }
  }

  private finishOpening(notice: DraftKeeper["notice"]): void {
    this.opened = true;
    this.tell(notice);
    this.store.wizard.followProp();
    this.save();
  }

  changed(_: readonly Field[], edited: Field | undefined): void {
    if (!edited) return;
    for (const field of edited.lineage) this.mine.add(field);
    this.schedule();
  }

  stepped(): void {
    if (this.store.root.edited) this.schedule();
  }

  private schedule(): void {
    this.unsaved = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.save, DEBOUNCE);
  }

  readonly save = (): void => {
    if (!this.unsaved || !this.opened || this.notice === "newer" || this.notice === "corrupt") return;
    const { root, wizard } = this.store;
    const draft: Draft = {
      version: DRAFT_VERSION,
      savedAt: Date.now(),
      step: wizard.active ? wizard.index : undefined,
      root: capture(root) ?? {},
    };
    clearTimeout(this.timer);
    this.unsaved = false;
    this.write(JSON.stringify(draft));
  };

  private write(stored: string | undefined): void {
    const failed = (): void => {
      this.unsaved ||= stored !== undefined;
      this.tell("failing");
    };
    this.slot.write(stored, () => this.notice === "failing" && stored !== undefined && this.tell("none"), failed);
  }

  /** Apps call `reset` to load a record too. Until the person has edited anything, their draft goes back on top of it. */
  reset(loading: boolean): void {
    if (!loading || this.mine.size) this.remove();
    else if (this.restored) this.apply(this.restored);
  }

  submitted(editedSince: boolean): void {
    if (!editedSince) this.remove();
  }

  private remove(): void {
    clearTimeout(this.timer);
    this.mine.clear();
    this.unsaved = false;
    this.restored = undefined;
    if (this.notice === "newer") return;
    if (this.notice !== "failing") this.tell("none");
    this.write(undefined);
  }

  /** Throws the draft away. One that could not be read takes no answers with it. */
  discard(): void {
    if (this.notice !== "corrupt") return this.store.reset(undefined);
    this.remove();
    this.stepped();
  }
}
