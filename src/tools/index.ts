export { schemaFromSample } from "./from-sample.js";
export { lintSchema, type LintFinding } from "./lint.js";
export { printSchema } from "./print/module.js";
export { printForm, type PrintFormOptions } from "./print-form/index.js";
