"use client";

import { feature } from "../../form/feature.js";
import { Progress } from "../../ui/progress.js";
import { Navigation } from "./navigation.js";
import { WizardView } from "./wizard-view.js";

/** Shows `steps` one at a time, and a `review`. */
export const wizard = /* @__PURE__ */ feature({
  name: "wizard",
  State: Navigation,
  shows: (form) => form.use(Navigation).active,
  Layout: WizardView,
  ui: { Progress },
});
