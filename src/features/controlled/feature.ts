"use client";

import { feature } from "../../feature-api/core.js";
import { Reporter } from "./reporter.js";

/** Enables `onValuesChange`, for a controlled form. */
export const controlled = /* @__PURE__ */ feature({ name: "controlled", State: Reporter });
