"use client";

import type { $ZodType } from "zod/v4/core";
import type { SchemaFormApi, SchemaFormOptions } from "../../feature-api/core.js";
import { FormDom } from "../../feature-api/web.js";
import { FormObject } from "./form-object.js";
import { useFormWith } from "./use-schema-form.js";

/** Returns react-hook-form's form object, for a form that has the `formObject` feature. That form brings the other features. */
export function useLiteSchemaForm<Schema extends $ZodType>(options: SchemaFormOptions<Schema>): SchemaFormApi<Schema> {
  return useFormWith(FormDom, [FormObject], options);
}
