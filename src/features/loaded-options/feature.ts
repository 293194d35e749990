"use client";

import { feature } from "../../feature-api/core.js";
import { OptionLists } from "./option-lists.js";

/** Enables `options` that are a function. */
export const loadedOptions = /* @__PURE__ */ feature({ name: "loadedOptions", State: OptionLists });
