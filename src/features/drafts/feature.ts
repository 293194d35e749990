"use client";

import { feature } from "../../feature-api/web.js";
import { DraftNotice } from "./draft-notice.js";
import { Drafts } from "./drafts.js";

/** Enables `draft`. */
export const drafts = /* @__PURE__ */ feature({
  name: "drafts",
  State: Drafts,
  shows: ({ options }) => options.draft && `key ${options.draft.key}`,
  Above: DraftNotice,
});
