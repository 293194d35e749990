"use client";

import { feature, type FeatureHooks, type FormPort } from "../../feature-api/core.js";

type Form = Pick<FormPort, "options" | "host" | "saves">;

class LeaveWarning implements FeatureHooks {
  private readonly form: Form;
  private stop: (() => void) | undefined;

  constructor(form: Form) {
    this.form = form;
  }

  settled(): void {
    const { form } = this;
    if (!form.options.warnOnLeave || !form.host.isAttached) return;
    // A submit that leads to another page is no leaving.
    this.stop ??= form.host.listen({ leaving: () => form.options.warnOnLeave === true && form.saves.hasUnsaved(true) });
  }

  leaving(another: boolean): void {
    if (another) return;
    this.stop?.();
    this.stop = undefined;
  }
}

/** Enables `warnOnLeave`. */
export const leaveWarning = /* @__PURE__ */ feature({ name: "leaveWarning", State: LeaveWarning });
