import {
  byField,
  inputOf,
  isComputed,
  type Change,
  type Editor,
  type FeatureHooks,
  type FormPort,
  type MergeRule,
  type Parent,
} from "../../feature-api/core.js";
import { takeAlterations, type Held } from "./alterations.js";
import { Echoes, type Report } from "./echoes.js";

/** Hands the answers to a parent, and knows them again when it hands them back. */
export class Reporter implements FeatureHooks, Parent {
  private readonly form: Pick<FormPort, "root" | "options">;
  private readonly echoes = new Echoes();
  /** The newest report whose answers have been saved. */
  private newestSaved = 0;
  /** What a parent that echoes has, while some of that is not saved. It is spelt out only when it is needed. */
  private held: { report: Report; prompt: boolean; fields?: Held } | undefined;
  /** A report is made once a write and all that follows from it are done. */
  private due: "edit" | "other" | undefined;
  private wasAltered = false;
  private mayFollow = true;

  constructor(form: Pick<FormPort, "root" | "options" | "live">) {
    this.form = form;
    form.live.parent = this;
  }

  changed({ origin, edited, reset, written }: Change): void {
    // What is computed from a parent's change is news to that parent. Once for each edit, in case it never agrees.
    const follows = this.wasAltered && this.mayFollow && written.some(isComputed);
    this.wasAltered = false;
    if (follows) this.mayFollow = false;
    if (edited) this.mayFollow = true;
    if (edited) this.due = "edit";
    else if (follows || (origin !== "load" && origin !== "user" && !reset?.keep.keepValues)) this.due ??= "other";
  }

  settled(): void {
    const { due } = this;
    const { root, options } = this.form;
    this.due = undefined;
    if (due && options.onValuesChange)
      this.echoes.report(root, due === "edit", () => options.onValuesChange?.(inputOf(root) as never));
  }

  get newest(): number {
    return this.echoes.newest;
  }

  /** From a parent that answers each edit at once, the same values again are a refusal. */
  get isAnswering(): boolean {
    return this.held?.prompt === true && this.echoes.isFresh;
  }

  hear(
    values: unknown,
    before: unknown,
    rule: MergeRule,
    saving: number | undefined,
    edit: Editor,
  ): ReturnType<Parent["hear"]> {
    const { root } = this.form;
    const hearing = this.echoes.hear(values, before, saving ?? this.newestSaved);
    if (hearing.kind === "echo") {
      if (hearing.report.number > this.newestSaved) this.held = hearing;
      return "echo";
    }
    const held = this.held && (this.held.fields ??= byField(this.held.report.snapshot));
    if (hearing.kind === "altered") {
      const told = byField(hearing.report.snapshot);
      takeAlterations(root, values, before, { told, held, rule, edit, prompt: hearing.prompt });
      this.wasAltered = true;
      this.held = { ...hearing, fields: told };
      return "echo";
    }
    if (held && saving === undefined) {
      takeAlterations(root, values, before, { told: held, held, rule, edit, prompt: false });
      this.wasAltered = true;
      return "taken";
    }
    this.held = undefined;
    return held ? "heard" : "answered";
  }

  savedUpTo(report: number): void {
    this.newestSaved = report;
    this.echoes.overtake(report);
    if (this.held && this.held.report.number <= report) this.forget();
  }

  forget(): void {
    this.held = undefined;
  }
}
