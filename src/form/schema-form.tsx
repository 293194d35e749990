"use client";

import { useImperativeHandle, useRef, type ComponentProps, type ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { KitContext } from "../fields/kit.js";
import { useEarlyInput } from "../state/early-input.js";
import type { SchemaFormApi, SchemaFormOptions, StoreOptions } from "../state/options.js";
import { useFormStore, useSchemaForm } from "../state/use-schema-form.js";
import { useLayoutEffect, withRef } from "../ui/react-version.js";
import { Announcer } from "./announcer.js";
import { DraftNotice } from "./draft-notice.js";
import { SummaryView } from "./error-summary.js";
import { FormContext } from "./form-context.js";
import { formEvents } from "./form-events.js";
import { WhenLoaded } from "./loading.js";
import { ActionRunner, NativeNote, useNativePost } from "./native-post.js";
import { AutosaveStatus, SuccessMessage } from "./outcome.js";
import type { SchemaFormProps } from "./props.js";
import { SchemaFields } from "./schema-field.js";
import { SubmitButton, SubmitLabelContext } from "./submit-button.js";
import { useFormKit } from "./use-form-kit.js";
import { WizardView } from "./wizard.js";

/** The props that go to the store. The rest are the element's. */
// prettier-ignore
const OPTIONS: Record<keyof StoreOptions, true> = {
  schema: true, registry: true, fields: true, defaultValues: true, values: true, mode: true, onValuesChange: true,
  showConflicts: true, disabled: true,
  messages: true, locale: true, timeZone: true, translate: true,
  steps: true, review: true, step: true, onStepChange: true, draft: true, onAutosave: true,
  onSubmit: true, action: true, result: true, captcha: true, errorSummary: true, resetOnSuccess: true,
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
  ...rest
}: BodyProps): ReactNode {
  const entries = Object.entries(rest);
  const native = Object.fromEntries(entries.filter(([key]) => !(key in OPTIONS))) as ComponentProps<"form">;
  const [posting, reply] = useNativePost(rest.action);
  const store = useFormStore(form, {
    ...Object.fromEntries(entries.filter(([key]) => key in OPTIONS)),
    result: rest.result ?? reply,
    disabled,
  });
  const kit = useFormKit(store, { widgets, components }, disabled, readOnly);
  const element = useRef<HTMLFormElement>(null);
  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => store.page.attach(element.current!), [store]);
  useEarlyInput(store.page.idOf("status"));

  const { draft, action, onSubmit, onAutosave } = store.options;
  // A form that only saves itself has nothing to submit.
  const submits = !readOnly && (!onAutosave || onSubmit !== undefined || action !== undefined);
  const automatic = (
    <>
      <SchemaFields />
      {submits && (
        <div>
          <SubmitButton />
        </div>
      )}
    </>
  );
  return (
    <FormContext form={form}>
      <KitContext.Provider value={kit}>
        <SubmitLabelContext.Provider value={submitLabel}>
          <form
            data-slot="schema-form"
            noValidate
            dir={store.language.messages.dir}
            {...posting}
            {...native}
            {...formEvents(store, form, disabled, native)}
            ref={element}
            className={`sf:relative sf:flex sf:min-w-0 sf:flex-col sf:gap-5 sf:text-foreground sf:outline-none ${className ?? ""}`}
          >
            {action !== undefined && <NativeNote />}
            <SummaryView automatic />
            <WhenLoaded>
              {draft && <DraftNotice key={draft.key} options={draft} />}
              {store.wizard.active ? <WizardView>{children}</WizardView> : (children ?? automatic)}
            </WhenLoaded>
            {onAutosave && <AutosaveStatus />}
            <SuccessMessage />
            <Announcer />
            <ActionRunner />
          </form>
        </SubmitLabelContext.Provider>
      </KitContext.Provider>
    </FormContext>
  );
}

function WithOwnForm(props: SchemaFormProps): ReactNode {
  return <Body {...props} form={useSchemaForm(props as SchemaFormOptions)} />;
}

/** Renders an accessible form for a Zod 4 schema, and hands `onSubmit` the schema's output. */
export const SchemaForm = /* @__PURE__ */ withRef(function SchemaForm<Schema extends $ZodType>(
  props: SchemaFormProps<Schema>,
): ReactNode {
  const { form, ...rest } = props as unknown as SchemaFormProps;
  return form ? <Body {...rest} form={form} /> : <WithOwnForm {...(rest as SchemaFormProps)} />;
});
