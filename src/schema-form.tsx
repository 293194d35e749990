"use client";

import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { FormDom } from "./dom/form-dom.js";
import { useFormWith } from "./features/form-object/use-schema-form.js";
import * as features from "./features/index.js";
import * as widgets from "./fields/widgets/index.js";
import { assembleParts, createSchemaForm } from "./form/create-schema-form.js";
import { RecordView, type SchemaViewProps } from "./form/schema-view.js";
import { statesOf } from "./headless/feature.js";
import type { FormParts } from "./headless/use-form-kit.js";
import type { SchemaFormApi, SchemaFormOptions } from "./state/options.js";

const FEATURES = /* @__PURE__ */ Object.values(features);

/** Renders an accessible form for a Zod 4 schema, and calls `onSubmit` with the schema's output. */
export const SchemaForm = /* @__PURE__ */ createSchemaForm({
  features: FEATURES,
  widgets: /* @__PURE__ */ Object.values(widgets),
});

/** Returns react-hook-form's form object for a schema. Pass it to `<SchemaForm form>`. */
export function useSchemaForm<Schema extends $ZodType>(options: SchemaFormOptions<Schema>): SchemaFormApi<Schema> {
  return useFormWith(FormDom, statesOf(FEATURES), options);
}

/** A view draws no control, so it takes any widget's name. */
const VIEW: FormParts = /* @__PURE__ */ Object.assign(/* @__PURE__ */ assembleParts({ features: FEATURES }), {
  table: () => () => null,
});

/** Renders a read-only view of a record, as a multi-step form's review does. */
export function SchemaView<Schema extends $ZodType>(props: SchemaViewProps<Schema>): ReactNode {
  return <RecordView parts={VIEW} props={props as unknown as SchemaViewProps} />;
}
