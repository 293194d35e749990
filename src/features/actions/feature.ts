"use client";

import { webFeature } from "../../feature-api/web.js";
import { ActionRunner, useNativePost } from "./native-post.js";
import { Poster } from "./poster.js";

/** Enables `action`, `result` and a button's `formAction`. */
export const actions = /* @__PURE__ */ webFeature({
  name: "actions",
  State: Poster,
  shows: () => true,
  Below: ActionRunner,
  useElement: useNativePost,
});
