"use client";

import { feature } from "../../feature-api/web.js";
import { Warnings } from "./warnings.js";

/** Messages that do not block a submit, by `warn`. */
export const warnings = /* @__PURE__ */ feature({ name: "warnings", State: Warnings });
