"use client";

import type { ReactNode } from "react";
import { FormProvider } from "react-hook-form";
import { useSignal, type FormPort, type SchemaFormApi } from "../../feature-api/core.js";
import { FormObject } from "./form-object.js";
import { useFormObject } from "./use-schema-form.js";

interface FormContextProps {
  store: FormPort;
  form: SchemaFormApi | undefined;
  children: ReactNode;
}

function Own({ store, children }: FormContextProps): ReactNode {
  return <FormProvider {...useFormObject(store)}>{children}</FormProvider>;
}

function Given({ store, form, children }: FormContextProps): ReactNode {
  // A form object changes in place, so under React Compiler nothing that is only handed one would render again.
  useSignal(store.use(FormObject).signal);
  return <FormProvider {...form!}>{children}</FormProvider>;
}

/** Serves `useFormContext`. */
export function FormContext(props: FormContextProps): ReactNode {
  return props.form ? <Given {...props} /> : <Own {...props} />;
}
