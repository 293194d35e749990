export { describeSchema, type DescribeOptions } from "./schema/describe.js";
export { formRegistry, type FieldMeta, type Option, type Step } from "./schema/meta.js";
export type { FieldNode } from "./schema/nodes.js";
export type { FieldOverrides, FieldPath } from "./schema/paths.js";
export { toSubmitResult, type SubmitResult } from "./validation/replies.js";
export { toFormData } from "./values/wire/form-data.js";
export { toSearchParams } from "./values/wire/search-params.js";
