"use client";

import {
  feature,
  fromSearchParams,
  isRefused,
  submitForm,
  type Change,
  type FeatureHooks,
  type FormPort,
  type JobKind,
} from "../../feature-api/core.js";

const PAUSE: JobKind = {};

/** Submits after each valid edit. One that is made during a submit goes out after it. */
class SubmitOnChange implements FeatureHooks {
  private readonly form: FormPort;
  private isDue = false;

  constructor(form: FormPort) {
    this.form = form;
  }

  readQuery(params: URLSearchParams): object {
    return fromSearchParams(this.form.root.node, params);
  }

  changed({ origin, field, reset, written }: Change): void {
    const { options, jobs, root, submitter } = this.form;
    // The reset of `resetOnSuccess` is the submit's own, and no edit.
    const isEdit = origin === "user" || (origin === "app" && !(reset && submitter.pending));
    if (!options.submitOnChange || !isEdit || !written.length) return;
    this.isDue = false;
    const job = jobs.start(root, PAUSE);
    job.after(field?.text === undefined ? 0 : (field.node.meta.debounceMs ?? 300), () => {
      this.isDue = true;
      job.end();
      this.settled();
    });
  }

  settled(): void {
    const { submitter, jobs, root, checker } = this.form;
    // A submit would turn text that is still being typed into a tag or an option.
    if (!this.isDue || submitter.pending || jobs.withInput().some(({ finish }) => finish)) return;
    this.isDue = false;
    if (!isRefused(root, checker)) queueMicrotask(() => void submitForm(this.form));
  }

  leaving(): void {
    this.isDue = false;
    this.form.jobs.cancel(({ kind }) => kind === PAUSE);
  }
}

/** Enables `submitOnChange`, and `URLSearchParams` as values. */
export const filters = /* @__PURE__ */ feature({ name: "filters", State: SubmitOnChange });
