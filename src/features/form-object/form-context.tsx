"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { FormProvider } from "react-hook-form";
import { useLayoutEffect, useSignal, type FormPort, type SchemaFormApi } from "../../feature-api/core.js";
import { FormObject } from "./form-object.js";
import { useFormObject } from "./use-schema-form.js";

interface FormContextProps {
  store: FormPort;
  form: SchemaFormApi | undefined;
  children: ReactNode;
}

/** Runs `useForm`. Its effects must follow those of the fields, as they would in a parent. */
function Owner({ store }: { store: FormPort }): null {
  useFormObject(store);
  // What was read of `formState` before this mounted has not been worked out yet.
  useLayoutEffect(() => store.use(FormObject).mirror.bridge.updateValidity(), [store]);
  return null;
}

/** Goes after the fields, so that it finds a form object that one of them has asked for in the same render. */
function OwnerOnceUsed({ store }: { store: FormPort }): ReactNode {
  const state = store.use(FormObject);
  const isUsed = (): boolean => state.made !== undefined;
  return useSyncExternalStore(state.signal.subscribe, isUsed, isUsed) && <Owner store={store} />;
}

function Own({ store, children }: FormContextProps): ReactNode {
  const state = store.use(FormObject);
  const read = (): SchemaFormApi["formState"] => state.formObject().formState;
  const formState = useSyncExternalStore(state.signal.subscribe, read, read);
  return (
    <FormProvider {...state.standIn} formState={formState}>
      {children}
    </FormProvider>
  );
}

function Given({ store, form, children }: FormContextProps): ReactNode {
  // A form object changes in place, so under React Compiler nothing that is only handed one would render again.
  useSignal(store.use(FormObject).signal);
  return <FormProvider {...form!}>{children}</FormProvider>;
}

/** Serves `useFormContext`. */
export function FormContext(props: FormContextProps): ReactNode {
  return props.form ? (
    <Given {...props} />
  ) : (
    <Own {...props}>
      {props.children}
      <OwnerOnceUsed store={props.store} />
    </Own>
  );
}
