"use client";

import { feature } from "../../feature-api/web.js";
import { ConflictNotes } from "./conflict.js";

/** Enables `showConflicts`. */
export const conflicts = /* @__PURE__ */ feature({ name: "conflicts", State: ConflictNotes });
