"use client";

import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { CORE_PRIMITIVES } from "../fields/kit.js";
import { CORE_WIDGETS } from "../fields/widgets/core.js";
import type { Feature } from "../headless/feature.js";
import { partsOf, type FormParts } from "../headless/use-form-kit.js";
import type { BuiltInWidget, WidgetParts } from "../headless/widget-table.js";
import { withRef } from "../ui/react-version.js";
import { FormElement } from "./form-element.js";
import type { SchemaFormProps } from "./props.js";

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

export function assembleParts({ features = [], widgets = [] }: SchemaFormParts): FormParts {
  if (!features.every((each) => each?.name) || !widgets.every((each) => (each as WidgetParts | undefined)?.View))
    throw new Error(
      'schemaform: createSchemaForm takes lists of the features and widgets that "schemaform/lite" exports.',
    );

  return partsOf(features, [...CORE_WIDGETS, ...widgets], CORE_PRIMITIVES);
}
