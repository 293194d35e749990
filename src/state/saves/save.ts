import type { SentValues } from "../../live/live-data.js";
import type { StoreOptions } from "../options.js";

/** What a form is editing. Another `draft.key` is another record. */
export interface FormRecord {
  key: string | undefined;
  /** The last props that were for this record. */
  options: StoreOptions;
  /** Counts its edits. */
  edits: number;
  /** The save that went out last. */
  newest?: Save;
}

/** One submit, autosave or press of `<SaveButton>`, from the press to the outcome. */
export class Save {
  readonly kind: "submit" | "partial" | "autosave";
  readonly record: FormRecord;
  readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  /** The schema's input as it was taken, and the record's count of edits then. */
  taken: { input: unknown; edits: number } | undefined;
  /** What the schema made of that input. */
  output: unknown;
  /** Set once it has gone out, if the form was still on its record. */
  sent: SentValues | undefined;
  succeeded = false;

  constructor(kind: Save["kind"], record: FormRecord) {
    this.kind = kind;
    this.record = record;
  }

  /** The record has been edited since its values were taken. */
  get isBehind(): boolean {
    return this.taken !== undefined && this.taken.edits !== this.record.edits;
  }

  /** Gives it the values as they are now. */
  take(input: unknown): void {
    this.taken = { input, edits: this.record.edits };
  }
}
