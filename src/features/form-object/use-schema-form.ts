"use client";

import { useContext, useId, useInsertionEffect, useState } from "react";
import { useForm } from "react-hook-form";
import type { $ZodType } from "zod/v4/core";
import {
  FormStore,
  LanguageContext,
  useLayoutEffect,
  type FeatureState,
  type FormPort,
  type HostClass,
  type SchemaFormApi,
  type SchemaFormOptions,
  type StoreOptions,
} from "../../feature-api/core.js";
import { FormObject } from "./form-object.js";

/** react-hook-form's form object for a store. One component calls this, and renders when `formState` changes. */
export function useFormObject(store: FormPort): SchemaFormApi {
  const state = store.use(FormObject);
  const { signal } = state;
  const { bridge, methods } = state.mirror;
  const form = useForm({ formControl: methods, mode: store.options.mode ?? "onTouched" }) as unknown as SchemaFormApi;
  useLayoutEffect(() => {
    state.api = form;
    // Older versions start from a blank `formState`, and listen only from here on.
    if (bridge.hasSpoken) bridge.setState(bridge.state);
  }, [state, bridge, form]);
  useLayoutEffect(() => signal.emit(), [signal, form.formState]);
  return Object.defineProperty(form, "schema", { configurable: true, get: () => store.options.schema });
}

/** Makes a store with these features, for an element to show. */
export function useFormWith<Schema extends $ZodType>(
  Platform: HostClass,
  states: readonly FeatureState[],
  options: SchemaFormOptions<Schema>,
): SchemaFormApi<Schema> {
  const id = useId();
  const provider = useContext(LanguageContext);
  const hook = options as unknown as StoreOptions;
  const [store] = useState(() => new FormStore(new Platform(id), { provider, hook }, states));
  if (!store.committed) store.configure({ hook });
  useInsertionEffect(() => store.propose({ hook }));
  const form = useFormObject(store);
  useLayoutEffect(() => store.commit());
  return form as unknown as SchemaFormApi<Schema>;
}
