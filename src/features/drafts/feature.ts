"use client";

import { feature } from "../../feature-api/core.js";
import { DraftNotice } from "./draft-notice.js";
import { Drafts } from "./drafts.js";
import { showsDraft } from "./use-draft-notice.js";

/** Enables `draft`. */
export const drafts = /* @__PURE__ */ feature({
  name: "drafts",
  State: Drafts,
  shows: showsDraft,
  Above: DraftNotice,
});
