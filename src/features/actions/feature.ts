"use client";

import { feature } from "../../feature-api/web.js";
import { ActionRunner, useNativePost } from "./native-post.js";
import { Poster } from "./poster.js";

/** Enables `action`, `result` and a button's `formAction`. */
export const actions = /* @__PURE__ */ feature({
  name: "actions",
  State: Poster,
  shows: () => true,
  Below: ActionRunner,
  useElement: useNativePost,
});
