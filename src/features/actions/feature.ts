"use client";

import { feature } from "../../feature-api/web.js";
import { ActionRunner, useNativePost } from "./native-post.js";
import { Poster } from "./poster.js";

/** Posts to an `action` or a button's `formAction`, with or without JavaScript, and shows a `result`. */
export const actions = /* @__PURE__ */ feature({
  name: "actions",
  State: Poster,
  shows: () => true,
  Below: ActionRunner,
  useElement: useNativePost,
});
