"use client";

import { feature } from "../../form/feature.js";
import { Reporter } from "./reporter.js";

/** Reports to `onValuesChange`, and tells those answers from news when they come back as `values`. */
export const controlled = /* @__PURE__ */ feature({ name: "controlled", State: Reporter });
