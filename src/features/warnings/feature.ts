"use client";

import { feature } from "../../feature-api/web.js";
import { Warnings } from "./warnings.js";

/** Enables `warn`. */
export const warnings = /* @__PURE__ */ feature({ name: "warnings", State: Warnings });
