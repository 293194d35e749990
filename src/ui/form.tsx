"use client";

import { Slot } from "@radix-ui/react-slot";
import { createContext, useContext, type ComponentProps, type ReactNode } from "react";
import {
  Controller,
  FormProvider,
  get,
  useFormContext,
  useFormState,
  type ControllerProps,
  type FieldError as RhfError,
  type FieldPath,
  type FieldValues,
} from "react-hook-form";
import { useFieldControl } from "./field-context.js";
import { Field, FieldDescription, FieldError, FieldLabel, type FieldProps } from "./field.js";
import { withRef } from "./react-version.js";

const NameContext = createContext<string | undefined>(undefined);

/** Provides a react-hook-form form to fields written by hand. Inside `<SchemaForm>` it is not needed. */
export const Form: typeof FormProvider = FormProvider;

/** Binds a field written by hand to the form, as react-hook-form's `Controller` does. */
export function FormField<Values extends FieldValues, Name extends FieldPath<Values>, Output = Values>(
  props: ControllerProps<Values, Name, Output>,
): ReactNode {
  if (!useFormContext() && !props.control)
    throw new Error(
      'schemaform: <FormField> needs a `control`, or a form around it. One from createSchemaForm needs { formObject } from "schemaform/lite".',
    );
  return (
    <NameContext.Provider value={props.name}>
      <Controller {...props} />
    </NameContext.Provider>
  );
}

/** Wraps a `FormField`'s label, control, description and message. */
export const FormItem = /* @__PURE__ */ withRef(function FormItem(props: FieldProps): ReactNode {
  return <Field {...props} />;
});

/** The label of a `FormItem`'s control. */
export const FormLabel = /* @__PURE__ */ withRef(function FormLabel(props: ComponentProps<"label">): ReactNode {
  return <FieldLabel {...props} />;
});

/** Gives its one child the `FormItem`'s id, description and invalid state. */
export const FormControl = /* @__PURE__ */ withRef(function FormControl(props: ComponentProps<typeof Slot>): ReactNode {
  return <Slot {...useFieldControl(props)} />;
});

/** A hint for a `FormItem`'s control. */
export const FormDescription = /* @__PURE__ */ withRef(function FormDescription(props: ComponentProps<"p">): ReactNode {
  return <FieldDescription {...props} />;
});

/** The `FormField`'s error, or its children while there is none. */
export const FormMessage = /* @__PURE__ */ withRef(function FormMessage({
  children,
  ...props
}: ComponentProps<"div">): ReactNode {
  const name = useContext(NameContext);
  if (name === undefined)
    throw new Error("schemaform: <FormMessage> must be inside a <FormField>, which says whose error to show.");
  const found: unknown = get(useFormState({ name }).errors, name);
  const error = found as RhfError | undefined;
  if (!error) return children ? <FieldDescription>{children}</FieldDescription> : null;
  return <FieldError errors={[error.message ? error : error.root]} {...props} />;
});
