"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
  type SyntheticEvent,
} from "react";
import { FormProvider } from "react-hook-form";
import type { $ZodType } from "zod/v4/core";
import { KitContext } from "../fields/kit.js";
import { useEarlyInput } from "../state/early-input.js";
import type { SchemaFormApi, SchemaFormOptions, StoreOptions } from "../state/options.js";
import { submitForm } from "../state/send.js";
import { useFormStore, useSchemaForm } from "../state/use-schema-form.js";
import { Announcer } from "./announcer.js";
import { Summary } from "./error-summary.js";
import { WhenLoaded } from "./loading.js";
import type { SchemaFormProps } from "./props.js";
import { SchemaFields } from "./schema-field.js";
import { SubmitButton, SubmitLabelContext } from "./submit-button.js";
import { useFormKit } from "./use-form-kit.js";

/** The props that go to the store. The rest are the element's. */
const OPTIONS: Record<keyof StoreOptions, true> = {
  schema: true,
  registry: true,
  fields: true,
  defaultValues: true,
  values: true,
  mode: true,
  onValuesChange: true,
  messages: true,
  locale: true,
  timeZone: true,
  translate: true,
  onSubmit: true,
  errorSummary: true,
  resetOnSuccess: true,
};

type BodyProps = Omit<SchemaFormProps, "form"> & { form: SchemaFormApi };

function Body({
  form,
  widgets,
  components,
  children,
  submitLabel,
  disabled = false,
  readOnly = false,
  className,
  ref,
  onReset,
  ...rest
}: BodyProps): ReactNode {
  const entries = Object.entries(rest);
  const native = Object.fromEntries(entries.filter(([key]) => !(key in OPTIONS))) as ComponentProps<"form">;
  const store = useFormStore(form, Object.fromEntries(entries.filter(([key]) => key in OPTIONS)));
  const kit = useFormKit(store, { widgets, components }, disabled, readOnly);
  const element = useRef<HTMLFormElement>(null);
  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => store.page.attach(element.current!), [store]);
  useEarlyInput(store.page.idOf("status"));

  // React's events cross portals, so a form in a dialog and the form behind it would hear each other's.
  const isOwn = (event: SyntheticEvent): boolean => {
    if (event.target !== event.currentTarget) return false;
    event.stopPropagation();
    return true;
  };
  const submit = (event: SubmitEvent): void => {
    if (!isOwn(event)) return;
    event.preventDefault();
    if (!disabled) void submitForm(store, form);
  };
  const reset = (event: SyntheticEvent<HTMLFormElement>): void => {
    if (!isOwn(event)) return;
    onReset?.(event);
    if (!event.defaultPrevented) form.reset();
    event.preventDefault();
  };

  return (
    <FormProvider {...form}>
      <KitContext value={kit}>
        <SubmitLabelContext value={submitLabel}>
          <form
            data-slot="schema-form"
            noValidate
            dir={store.language.messages.dir}
            {...native}
            ref={element}
            className={`sf:relative sf:flex sf:min-w-0 sf:flex-col sf:gap-5 sf:text-foreground sf:outline-none ${className ?? ""}`}
            onSubmit={submit}
            onReset={reset}
          >
            <Summary automatic />
            <WhenLoaded>
              {children ?? (
                <>
                  <SchemaFields />
                  {!readOnly && (
                    <div>
                      <SubmitButton />
                    </div>
                  )}
                </>
              )}
            </WhenLoaded>
            <Announcer />
          </form>
        </SubmitLabelContext>
      </KitContext>
    </FormProvider>
  );
}

function WithOwnForm(props: SchemaFormProps): ReactNode {
  return <Body {...props} form={useSchemaForm(props as SchemaFormOptions)} />;
}

/** Renders an accessible form for a Zod 4 schema, and hands `onSubmit` the schema's output. */
export function SchemaForm<Schema extends $ZodType>(props: SchemaFormProps<Schema>): ReactNode {
  const { form, ...rest } = props as unknown as SchemaFormProps;
  return form ? <Body {...rest} form={form} /> : <WithOwnForm {...(rest as SchemaFormProps)} />;
}
