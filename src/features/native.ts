// The features of a form in React Native. Those that draw nothing are the web's own.
import { feature, type Feature } from "../headless/feature.js";
import { Results } from "./actions/results.js";
import { autosave } from "./autosave/native.js";
import { checklists } from "./checklists/native.js";
import { computed } from "./computed/feature.js";
import { conflicts } from "./conflicts/native.js";
import { controlled } from "./controlled/feature.js";
import { drafts } from "./drafts/native.js";
import { editHandlers } from "./edit-handlers/feature.js";
import { filters } from "./filters/feature.js";
import { formObject } from "./form-object/feature.js";
import { groups } from "./groups/native.js";
import { loadedOptions } from "./loaded-options/feature.js";
import { masks } from "./masks/native.js";
import { optionLabels } from "./option-labels/feature.js";
import { removalPrompts } from "./removal-prompts/native.js";
import { uploads } from "./uploads/native.js";
import { warnings } from "./warnings/native.js";
import { wizard } from "./wizard/native.js";

export const NATIVE_FEATURES: readonly Feature[] = [
  ...[autosave, checklists, computed, conflicts, controlled, drafts, editHandlers, filters, formObject, groups],
  ...[loadedOptions, masks, optionLabels, removalPrompts, uploads, warnings, wizard],
  feature({ name: "actions", State: Results }),
  // A field's frame draws `info`. The others only lay the web's forms out, and a shared schema may ask for them.
  ...["info", "collapsibleRows", "dragging", "previews", "tables"].map((name) => feature({ name })),
];
