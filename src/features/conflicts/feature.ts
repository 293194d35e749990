"use client";

import { feature } from "../../feature-api/web.js";
import { ConflictNotes } from "./conflict.js";

/** With `showConflicts`, says what somebody else has saved in a field that is edited here. */
export const conflicts = /* @__PURE__ */ feature({ name: "conflicts", State: ConflictNotes });
