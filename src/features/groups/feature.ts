"use client";

import { webFeature } from "../../feature-api/web.js";
import { checkGroups, GroupsView } from "./groups-view.js";
import { OpenGroups } from "./open-groups.js";

/** Enables `groups` and `groupAs`. */
export const groups = /* @__PURE__ */ webFeature({
  name: "groups",
  State: OpenGroups,
  views: { Groups: GroupsView },
  check: checkGroups,
});
