import type { LiveData } from "../../live/live-data.js";
import { changedNames } from "../../values/tree/changed.js";
import type { Field } from "../../values/tree/field.js";
import type { Features } from "../feature-hooks.js";
import { PATIENCE } from "../job.js";
import type { Jobs } from "../jobs.js";
import type { StoreOptions } from "../options.js";
import { Signal } from "../signal.js";
import type { WriteGate } from "../write.js";
import type { FormRecord, Save } from "./save.js";

type Form = { root: Field; jobs: Jobs; gate: WriteGate; features: Features };

/** Sends each record's saves one at a time, in the order of their data, and knows what is unsaved. */
export class SaveQueue {
  record: FormRecord;
  private readonly form: Form;
  private readonly live: LiveData;
  /** The saves that are on their way, and those that wait behind them. */
  private line: Save[] = [];
  private readonly moved = new Signal();

  constructor(form: Form, live: LiveData, options: StoreOptions) {
    this.form = form;
    this.live = live;
    this.record = { key: options.draft?.key, options, edits: 0 };
  }

  isCurrent = (save: Save): boolean => save.record === this.record;

  /** The saves that this one has to wait for. */
  ahead(save: Save): Save[] {
    const before = this.line.includes(save) ? this.line.slice(0, this.line.indexOf(save)) : this.line;
    return before.filter(({ record }) => record === save.record || record.key === save.record.key);
  }

  /** Waits until nothing is ahead of a save. The user waits for a submit, so an autosave that hangs is given up. */
  async wait(save: Save): Promise<void> {
    const giveUp = (): void => this.ahead(save).forEach((other) => other.kind === "autosave" && this.abort(other));
    const timer = save.kind === "autosave" ? undefined : setTimeout(giveUp, PATIENCE);
    while (this.ahead(save).length && !save.signal.aborted) await this.moved.next();
    clearTimeout(timer);
  }

  /** Gives a save its place, and returns whether it has to wait. */
  join(save: Save): boolean {
    this.line.push(save);
    return this.ahead(save).length > 0;
  }

  /** Notes that a save is going out. Until it ends, the edits that it carries stay whatever values arrive. */
  begin(save: Save): void {
    save.record.newest = save;
    // One that has waited past an unmount may hold older values than the fields do, so it ends none of their edits.
    if (this.isCurrent(save) && !save.isBehind) save.sent = this.live.beginSave(save.kind === "partial");
  }

  /** The server has the values. `later` keeps them as edits until `values` come to take their place. */
  succeed(save: Save, later = false): void {
    save.succeeded = true;
    this.settle(save, later ? "succeedLater" : "succeed");
  }

  fail(save: Save): void {
    this.settle(save, "fail");
  }

  /** An outcome touches its own record alone. */
  private settle(save: Save, outcome: "succeed" | "succeedLater" | "fail"): void {
    if (save.sent && this.isCurrent(save)) this.form.gate.write({ origin: "load" }, save.sent[outcome]);
  }

  /** Tells the features of a success, and whether it left nothing of its record unsaved. */
  report(save: Save): void {
    const isAll = save.sent && this.isCurrent(save) ? !this.hasUnsaved() : !save.isBehind && save.kind !== "partial";
    this.form.features.call("saved", save, isAll);
  }

  /** Lets the next save go. */
  release(save: Save): void {
    this.line = this.line.filter((other) => other !== save);
    this.moved.emit();
  }

  abort(save: Save): void {
    save.controller.abort();
    this.release(save);
  }

  /** Whether the server may lack anything that the user entered. `hopeful` counts a submit on its way as saved. */
  hasUnsaved(hopeful = false): boolean {
    const { newest } = this.record;
    const assumed = hopeful && newest?.kind === "submit" && this.line.includes(newest);
    return this.form.jobs.withInput().length > 0 || this.live.hasUnsaved(assumed);
  }

  /** The dotted names of the values that differ from what the server has, or may come to have. */
  changed(): string[] {
    return changedNames(this.form.root, this.live.differs);
  }
}
