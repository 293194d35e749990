// `SchemaForm` has every feature that is listed here, and `schemaform/lite` exports them.
export { actions } from "./actions/feature.js";
export { autosave } from "./autosave/feature.js";
export { computed } from "./computed/feature.js";
export { conflicts } from "./conflicts/feature.js";
export { controlled } from "./controlled/feature.js";
export { drafts } from "./drafts/feature.js";
export { dragging } from "./dragging/feature.js";
export { editHandlers } from "./edit-handlers/feature.js";
export { formObject } from "./form-object/feature.js";
export { groups } from "./groups/feature.js";
export { info } from "./info/feature.js";
export { leaveWarning } from "./leave-warning/feature.js";
export { loadedOptions } from "./loaded-options/feature.js";
export { tables } from "./tables/feature.js";
export { uploads } from "./uploads/feature.js";
export { warnings } from "./warnings/feature.js";
export { wizard } from "./wizard/feature.js";
