"use client";

import { feature } from "../../feature-api/web.js";
import { Reporter } from "./reporter.js";

/** Reports to `onValuesChange`, and tells those answers from news when they come back as `values`. */
export const controlled = /* @__PURE__ */ feature({ name: "controlled", State: Reporter });
