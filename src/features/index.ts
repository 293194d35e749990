// `SchemaForm` has every feature that is listed here, and `schemaform/lite` exports them.
export { actions } from "./actions/feature.js";
export { autosave } from "./autosave/feature.js";
export { conflicts } from "./conflicts/feature.js";
export { controlled } from "./controlled/feature.js";
export { drafts } from "./drafts/feature.js";
export { formObject } from "./form-object/feature.js";
export { loadedOptions } from "./loaded-options/feature.js";
export { uploads } from "./uploads/feature.js";
export { wizard } from "./wizard/feature.js";
