"use client";

import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { CORE_PRIMITIVES } from "../fields/kit.js";
import type { Components } from "../fields/widget-props.js";
import { CORE_WIDGETS } from "../fields/widgets/core.js";
import { widgetTable, type BuiltInWidget, type WidgetParts } from "../fields/widgets/table.js";
import { withRef } from "../ui/react-version.js";
import { statesOf, type Feature, type FeatureParts } from "./feature.js";
import { FormElement } from "./form-element.js";
import type { SchemaFormProps } from "./props.js";
import type { FormParts } from "./use-form-kit.js";

/** The options of `createSchemaForm`. */
export interface SchemaFormParts {
  /** Features such as `wizard` and `drafts`, in any order. */
  features?: readonly Feature[];
  /** Built-in widgets, such as `dateWidget`. Your own go in the form's `widgets` prop. */
  widgets?: readonly BuiltInWidget[];
}

/**
 * Returns a `SchemaForm` with only these parts. With none, it has text, password, text area, number, checkbox, select
 * and JSON.
 */
export function createSchemaForm(
  given: SchemaFormParts = {},
): <Schema extends $ZodType>(props: SchemaFormProps<Schema>) => ReactNode {
  const parts = assembleParts(given);
  return withRef(function SchemaForm<Schema extends $ZodType>(props: SchemaFormProps<Schema>): ReactNode {
    return <FormElement key={props.form ? "given" : "own"} parts={parts} props={props as unknown as SchemaFormProps} />;
  });
}

export function assembleParts({ features: given = [], widgets = [] }: SchemaFormParts): FormParts {
  const features = [...new Set(given)] as FeatureParts[];
  const all = [...CORE_WIDGETS, ...widgets] as WidgetParts[];
  if (!features.every((each) => each?.name) || !all.every((each) => each?.View))
    throw new Error(
      'schemaform: createSchemaForm takes lists of the features and widgets that "schemaform/lite" exports.',
    );

  return {
    features,
    states: statesOf(features),
    table: widgetTable(all),
    views: features.reduce((views, each) => ({ ...views, ...each.views }), {}),
    ui: [...features, ...all].reduce((ui, each) => ({ ...ui, ...each.ui }), CORE_PRIMITIVES as Components),
  };
}
