"use client";

import { feature } from "../../form/feature.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { hasEdits } from "../../values/tree/content.js";

type Form = Pick<FormPort, "options" | "root" | "dom" | "submitter" | "features">;

class LeaveWarning implements FeatureHooks {
  private readonly form: Form;
  /** A submit has succeeded, though its edits may stay until values come to replace them. */
  private saved = false;

  constructor(form: Form) {
    this.form = form;
  }

  private readonly ask = (event: BeforeUnloadEvent): void => {
    const { options, root, dom, submitter, features } = this.form;
    // A submit that leads to another page is no leaving.
    if (!options.warnOnLeave || (submitter.pending && !submitter.saving)) return;
    const unfinished = [...dom.unfinished].some(({ text }) => text) || features.call("unsent").flat().length > 0;
    if (unfinished || (!this.saved && hasEdits(root))) event.preventDefault();
  };

  settled(): void {
    if (this.form.options.warnOnLeave) addEventListener("beforeunload", this.ask);
  }

  answered(): void {
    this.saved = false;
  }

  submitted(editedSince: boolean): void {
    this.saved = !editedSince;
  }

  unmounted(): void {
    removeEventListener("beforeunload", this.ask);
  }
}

/** Has the browser ask before unsaved edits are left, by `warnOnLeave`. */
export const leaveWarning = /* @__PURE__ */ feature({ name: "leaveWarning", State: LeaveWarning });
