import {
  inputOf,
  rowNameOf,
  Signal,
  type FeatureHooks,
  type Field,
  type FormPort,
  type JobKind,
} from "../../feature-api/core.js";

const QUESTION: JobKind = {};

/** Asks before a row is removed. Anything but a yes keeps it. */
export class RemovalPrompts implements FeatureHooks {
  readonly signal = new Signal();
  /** The question that the form itself is asking. */
  asking: { row: Field; answer(yes: boolean): void } | undefined;
  private readonly form: Pick<FormPort, "jobs" | "language">;

  constructor(form: RemovalPrompts["form"]) {
    this.form = form;
  }

  confirmsRemoval(row: Field, remove: () => void): boolean {
    const { jobs, language } = this.form;
    const { confirmRemove } = row.parent!.node.meta;
    if (!confirmRemove) return false;
    if (jobs.of(QUESTION, row).length) return true;
    const job = jobs.start(row, QUESTION);
    job.onCancel = () => this.show(undefined);
    job.run(
      () =>
        confirmRemove === true
          ? new Promise<boolean>((answer) => this.show({ row, answer }))
          : confirmRemove({ value: inputOf(row), label: rowNameOf(row, language) }),
      (yes) => {
        this.show(undefined);
        if (yes === true && !row.removed) remove();
      },
      (error) => console.error("schemaform: a `confirmRemove` threw, so the row stays.", error),
    );
    return true;
  }

  private show(asking: RemovalPrompts["asking"]): void {
    this.asking = asking;
    this.signal.emit();
  }
}
