"use client";

import type { ReactNode } from "react";
import { FormProvider } from "react-hook-form";
import type { SchemaFormApi } from "../state/options.js";
import { useFormObject } from "../state/use-schema-form.js";

/** Serves `useFormContext`. */
export function FormContext({ form, children }: { form: SchemaFormApi; children: ReactNode }): ReactNode {
  useFormObject(form);
  return <FormProvider {...form}>{children}</FormProvider>;
}
