// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- this is the gate
import { EDITOR } from "../live/editor.js";
import type { LiveData } from "../live/live-data.js";
import { isRemoved } from "../values/tree/field.js";
import type { ValidationMode } from "./errors/validation-mode.js";
import { flush, settleConditions } from "./flush.js";
import type { FormCore } from "./form-core.js";
import type { Submitter } from "./saves/submitter.js";
import type { FormEditor, Write, WriteGate } from "./write.js";

type Form = FormCore & { validation: ValidationMode; submitter: Pick<Submitter, "clearSuccess">; committed: boolean };

/** The one way to change a form's values. It drops the writes that must not happen, and passes the rest on. */
export class Gate implements WriteGate {
  /** The next write checks everything again. */
  reconfigured = false;
  private readonly form: Form;
  private readonly editor: FormEditor;
  /** The tree's count of new saved values, as the last write left it. */
  private readonly passedOn: { rebased: number };
  /** Set during a write: what is to run once every feature has seen it. */
  private tasks: (() => void)[] | undefined;

  constructor(form: Form, live: LiveData) {
    this.form = form;
    this.editor = { ...EDITOR, live };
    this.passedOn = { rebased: form.root.tree.rebased };
  }

  private admits({ origin, field, job, via }: Write): boolean {
    if (field && isRemoved(field)) return false;
    // A job was allowed when it began. A form that is disabled while it submits must still get its uploads.
    if (job) return !this.form.jobs.isStale(job, field);
    if (origin !== "user" || !field || (via && via !== "addon")) return true;
    const { disabled, readOnly } = this.form.options;
    return !(disabled || readOnly || field.disabled || (field.readOnly && via !== "addon"));
  }

  /** With no `change`, it passes on what new props have changed. */
  write(write: Write, change?: (edit: FormEditor) => void): boolean {
    if (!this.admits(write)) return false;
    this.form.batch(() => {
      if (this.tasks) return this.apply(write, change);
      const tasks = (this.tasks = [() => this.apply(write, change)]);
      try {
        for (const task of tasks) task();
      } finally {
        this.tasks = undefined;
      }
      if (this.form.committed && !write.inRender) this.settle();
    });
    return true;
  }

  private apply(write: Write, change?: (edit: FormEditor) => void): void {
    const { form } = this;
    const { features, validation, shownErrors, jobs } = form;
    const edited = write.origin === "draft" || write.via === "button" ? undefined : write.field;
    const { typing } = shownErrors;
    if (change && !write.inRender) features.call("changing", write);
    if (edited) validation.beforeEdit(edited);
    // The user is still typing where they were.
    if (write.job) shownErrors.typing = typing;
    if (edited ?? write.origin === "draft") form.saves.record.edits++;
    jobs.noteWrite(write);
    change?.(this.editor);
    if (write.inRender || !(form.committed || edited)) return settleConditions(form);

    const { reconfigured } = this;
    this.reconfigured = false;
    flush(form, { ...write, edited, reconfigured }, this.passedOn);
    if (!edited) return;
    validation.afterEdit(edited);
    form.submitter.clearSuccess();
  }

  after(task: () => void): void {
    if (this.tasks) this.tasks.push(task);
    else task();
  }

  settle(): void {
    if (this.tasks) return;
    this.form.features.call("settled");
    this.form.settled.emit();
  }
}
