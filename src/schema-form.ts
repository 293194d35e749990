"use client";

import type { $ZodType } from "zod/v4/core";
import * as features from "./features/index.js";
import * as widgets from "./fields/widgets/index.js";
import { useFormWith } from "./features/form-object/use-schema-form.js";
import { createSchemaForm } from "./form/create-schema-form.js";
import { statesOf } from "./form/feature.js";
import type { SchemaFormApi, SchemaFormOptions } from "./state/options.js";

const FEATURES = /* @__PURE__ */ Object.values(features);

/** Renders an accessible form for a Zod 4 schema, and hands `onSubmit` the schema's output. */
export const SchemaForm = /* @__PURE__ */ createSchemaForm({
  features: FEATURES,
  widgets: /* @__PURE__ */ Object.values(widgets),
});

/** Returns react-hook-form's form object for a schema. Pass it to `<SchemaForm form>`. */
export function useSchemaForm<Schema extends $ZodType>(options: SchemaFormOptions<Schema>): SchemaFormApi<Schema> {
  return useFormWith(statesOf(FEATURES), options);
}
