"use client";

import { feature } from "../../form/feature.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { updateComputed } from "../../values/tree/compute.js";

class Computed implements FeatureHooks {
  private readonly form: Pick<FormPort, "root">;

  constructor(form: Pick<FormPort, "root">) {
    this.form = form;
  }

  derives(): boolean {
    return updateComputed(this.form.root.tree);
  }
}

/** Fields whose value follows from others, by `compute`. */
export const computed = /* @__PURE__ */ feature({ name: "computed", State: Computed });
