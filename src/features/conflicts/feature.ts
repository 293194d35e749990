"use client";

import { feature } from "../../feature-api/core.js";
import { conflictNotes } from "./conflict-notes.js";
import { Conflict } from "./conflict.js";

/** Enables `showConflicts`. */
export const conflicts = /* @__PURE__ */ feature({ name: "conflicts", State: /* @__PURE__ */ conflictNotes(Conflict) });
