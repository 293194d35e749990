"use client";

import { feature } from "../../feature-api/core.js";
import { AutosaveStatus } from "./autosave-status.js";
import { Autosaver } from "./autosaver.js";

/** Enables `onAutosave`. */
export const autosave = /* @__PURE__ */ feature({
  name: "autosave",
  State: Autosaver,
  shows: ({ options }) => options.onAutosave !== undefined,
  Below: AutosaveStatus,
});
