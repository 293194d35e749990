import type { Parent } from "../../live/live-data.js";
import type { MergeRule } from "../../live/merge.js";
import { byField } from "../../live/snapshot.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { inputOf } from "../../values/tree/input.js";
import { takeAlterations, type Held } from "./alterations.js";
import { Echoes, type Report } from "./echoes.js";

/** Hands the answers to a parent, and knows them again when it hands them back. */
export class Reporter implements FeatureHooks, Parent {
  private readonly form: Pick<FormPort, "root" | "options">;
  private readonly echoes = new Echoes();
  /** The newest report whose answers have been saved. */
  private saved = 0;
  /** What a parent that echoes has, while some of that is not saved. It is spelt out only when it is needed. */
  private held: { report: Report; prompt: boolean; fields?: Held } | undefined;

  constructor(form: Pick<FormPort, "root" | "options" | "live">) {
    this.form = form;
    form.live.parent = this;
  }

  answered(byEdit: boolean): void {
    const { root, options } = this.form;
    if (options.onValuesChange)
      this.echoes.report(root, byEdit, () => options.onValuesChange?.(inputOf(root) as never));
  }

  get newest(): number {
    return this.echoes.newest;
  }

  /** From a parent that answers each edit at once, the same values again are a refusal. */
  get isAnswering(): boolean {
    return this.held?.prompt === true && this.echoes.isFresh;
  }

  hear(values: unknown, before: unknown, rule: MergeRule, saving: number | undefined): ReturnType<Parent["hear"]> {
    const { root } = this.form;
    const hearing = this.echoes.hear(values, before, saving ?? this.saved);
    if (hearing.kind === "echo") {
      if (hearing.report.number > this.saved) this.held = hearing;
      return "echo";
    }
    const held = this.held && (this.held.fields ??= byField(this.held.report.snapshot));
    if (hearing.kind === "altered") {
      const told = byField(hearing.report.snapshot);
      takeAlterations(root, values, before, { told, held, rule, prompt: hearing.prompt });
      this.held = { ...hearing, fields: told };
      return "echo";
    }
    if (held && saving === undefined) {
      takeAlterations(root, values, before, { told: held, held, rule, prompt: false });
      return "taken";
    }
    this.held = undefined;
    return held ? "heard" : "answered";
  }

  savedUpTo(report: number): void {
    this.saved = report;
    this.echoes.overtake(report);
    if (this.held && this.held.report.number <= report) this.forget();
  }

  forget(): void {
    this.held = undefined;
  }
}
