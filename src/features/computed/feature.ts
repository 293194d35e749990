"use client";

import { feature, updateComputed, type FeatureHooks, type FormPort } from "../../feature-api/core.js";

class Computed implements FeatureHooks {
  private readonly form: Pick<FormPort, "root">;

  constructor(form: Pick<FormPort, "root">) {
    this.form = form;
  }

  derives(): boolean {
    return updateComputed(this.form.root.tree);
  }
}

/** Enables `compute`. */
export const computed = /* @__PURE__ */ feature({ name: "computed", State: Computed });
