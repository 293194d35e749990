import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import type { DraftOptions } from "../../state/options.js";
import { Signal } from "../../state/signal.js";
import { same } from "../../values/objects.js";
import { isBlank } from "../../values/tree/blank.js";
import { hasEdits } from "../../values/tree/content.js";
import type { Field } from "../../values/tree/field.js";
import { capture } from "./capture.js";
import { DRAFT_VERSION, readDraft, type Draft } from "./format.js";
import { restore, type Restoring } from "./restore.js";
import { Slot } from "./storage.js";

type Form = Pick<FormPort, "root" | "live" | "given" | "features" | "submitter" | "update" | "reset">;

const DEBOUNCE = 300;

/** Keeps a form's draft under one key. */
export class DraftKeeper implements FeatureHooks {
  readonly signal = new Signal();
  /** What the person is told. A `newer` or `corrupt` draft is left as it is, so nothing is saved over it. */
  notice: "none" | "restored" | "elsewhere" | "failing" | "newer" | "corrupt" = "none";
  /** The stored draft has been read, or cannot be. */
  opened = false;
  options: DraftOptions;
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
  private reading = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Form, options: DraftOptions) {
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
    this.store.features.add(this);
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
      // It goes on listening: a save can succeed after the form has gone, and must still take its answers out.
      this.save();
      window.removeEventListener("pagehide", this.save);
      window.removeEventListener("storage", elsewhere);
      document.removeEventListener("visibilitychange", hidden);
    };
  }

  /** The form has gone on to another record, or has no draft now. Only a submit that is running still concerns this one. */
  leave(): void {
    const { features, submitter } = this.store;
    this.save();
    this.unsaved = false;
    if (features.delete(this)) void submitter.outcome?.then((succeeded) => succeeded && this.remove());
  }

  private open(stored: string | null | undefined, fromAnotherTab: boolean): void {
    if (!this.store.features.has(this)) return;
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
    const { root, given, features } = this.store;
    const unloaded = given.values === undefined || isBlank(root);
    this.restoration = { draft, before: unloaded ? { given: given.values } : undefined };
    this.savedAt = draft.savedAt;
    if (!fromAnotherTab && !this.mine.size) features.call("restoring", draft);
    const whole = this.apply(draft);
    if (!fromAnotherTab && !this.mine.size) features.call("restored", draft);
    this.finishOpening(!whole ? "corrupt" : fromAnotherTab ? "elsewhere" : "restored");
  }

  private apply(draft: Draft): boolean {
    const { store, mine, rows } = this;
    let whole = true;
    store.update(() => {
      try {
        restore(store.root, draft.root, {
          isMine: (field) => mine.has(field),
          revert: (field) => store.live.revert(field),
          rows,
        });
      } catch {
        whole = false;
      }
    });
    store.features.call("answered", false);
    return whole;
  }

  private finishOpening(notice: DraftKeeper["notice"]): void {
    this.opened = true;
    this.tell(notice);
    this.store.features.call("settled");
    this.save();
  }

  changed(fields: readonly Field[], edited: Field | undefined): void {
    if (!edited) return;
    for (const field of [edited, ...fields.filter(hasEdits)]) for (const each of field.lineage) this.mine.add(each);
    this.savedAt = Date.now();
    this.schedule();
  }

  navigated(): void {
    if (this.savedAt !== undefined) this.schedule();
  }

  /**
   * A draft that was opened before its record had loaded goes over the record too. Apps also load one by `reset`, which
   * the draft outlives until the person has edited anything.
   */
  loaded(wiped: boolean): void {
    const { restoration, mine } = this;
    if (!restoration) return;
    const { given } = this.store;
    const first = restoration.before && (given.values === undefined || !same(restoration.before.given, given.values));
    if (wiped ? mine.size : !first) return;
    restoration.before = undefined;
    this.apply(restoration.draft);
  }

  /** What has been saved leaves the draft at once, so that it cannot return over a newer answer. */
  rebased(): void {
    // Until its record has loaded, the form cannot tell all of a draft's edits from the blank.
    if (this.savedAt === undefined || (this.restoration?.before && !this.mine.size)) return;
    this.unsaved = true;
    this.save();
  }

  private schedule(): void {
    this.unsaved = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.save, DEBOUNCE);
  }

  readonly save = (): void => {
    if (!this.unsaved || !this.opened || this.notice === "newer" || this.notice === "corrupt") return;
    const { root, live, features } = this.store;
    if (!hasEdits(root) && !live.isSaving(root)) return this.remove();
    const lost = features.call("unsent").flat();
    const entry = capture(root, { isSaving: live.isSaving, lost, rows: this.rows });
    const draft: Draft = {
      version: DRAFT_VERSION,
      savedAt: this.savedAt ?? Date.now(),
      ...features.call("bookmark", lost)[0],
      root: entry ?? {},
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

  reset(loading: boolean): void {
    if (!loading || this.mine.size) this.remove();
  }

  submitted(editedSince: boolean): void {
    if (!editedSince) this.remove();
  }

  private remove(): void {
    clearTimeout(this.timer);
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
