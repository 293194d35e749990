"use client";

import { getOrMake } from "../../feature-api/core.js";
import { Progress, webFeature } from "../../feature-api/web.js";
import { Navigation } from "./navigation.js";
import { Presses } from "./presses.js";
import { WizardView } from "./wizard-view.js";

const presses = new WeakMap<object, Presses>();
const pressesOf = (form: object): Presses => getOrMake(presses, form, () => new Presses());

/** Enables `steps` and `review`. */
export const wizard = /* @__PURE__ */ webFeature({
  name: "wizard",
  State: Navigation,
  shows: (form) => form.use(Navigation).active,
  Layout: WizardView,
  onClick: (form, event) => pressesOf(form).clicked(event, form.use(Navigation).index),
  dropsPress: (form, button) => pressesOf(form).release(button, form.use(Navigation).index),
  ui: { Progress },
});
