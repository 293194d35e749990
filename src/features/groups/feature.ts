"use client";

import { feature } from "../../feature-api/web.js";
import { checkGroups, GroupsView } from "./groups-view.js";
import { OpenGroups } from "./open-groups.js";

/** An object's `groups`, as sections, cards, tabs or an accordion. */
export const groups = /* @__PURE__ */ feature({
  name: "groups",
  State: OpenGroups,
  views: { Groups: GroupsView },
  check: checkGroups,
});
