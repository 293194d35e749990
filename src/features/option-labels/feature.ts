"use client";

import {
  feature,
  getOrMake,
  rerender,
  type FeatureHooks,
  type Field,
  type FormPort,
  type JobKind,
  type OptionValue,
} from "../../feature-api/core.js";

const LOOKUP: JobKind = { many: true, outlivesReset: true };

/** Asks `optionLabel` once for each value. While it runs the field says so, and if it fails the value stands for itself. */
class OptionLabels implements FeatureHooks {
  private readonly form: Pick<FormPort, "jobs" | "language">;
  private readonly labels = new Map<Field, Map<unknown, string | undefined>>();

  constructor(form: OptionLabels["form"]) {
    this.form = form;
  }

  leaving(another: boolean): void {
    if (!another) return;
    const fields = [...this.labels.keys()];
    this.labels.clear();
    fields.forEach(rerender);
  }

  labelOf(field: Field, value: unknown, ask: boolean): string | undefined {
    const { optionLabel } = field.node.meta;
    if (!optionLabel) return undefined;
    const known = getOrMake(this.labels, field, () => new Map<unknown, string | undefined>());
    if (ask && !known.has(value)) {
      const show = (label: unknown): void => {
        known.set(value, typeof label === "string" ? label : undefined);
        rerender(field);
      };
      show(this.form.language.messages.loading);
      const job = this.form.jobs.start(field, LOOKUP);
      job.onCancel = () => known.delete(value);
      job.run(
        () => optionLabel(value as OptionValue),
        show,
        () => show(undefined),
      );
    }
    return known.get(value);
  }
}

/** Enables `optionLabel`. */
export const optionLabels = /* @__PURE__ */ feature({ name: "optionLabels", State: OptionLabels });
