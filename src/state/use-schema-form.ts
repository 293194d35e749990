"use client";

import { useContext, useEffect, useId, useState } from "react";
import { useForm } from "react-hook-form";
import type { $ZodType } from "zod/v4/core";
import type { LanguageOptions } from "../messages/language.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { checkPeers } from "./check-peers.js";
import { FormStore } from "./form-store.js";
import { LanguageContext, layOver } from "./language-context.js";
import { mount } from "./mount.js";
import type { SchemaFormApi, SchemaFormOptions, StoreOptions } from "./options.js";
import { formMethods } from "./rhf/form-methods.js";
import { Signal, useSignal } from "./signal.js";

/** A form's store, and the options that each of its two owners last gave. The element's beat the hook's. */
class Owned {
  readonly store: FormStore;
  /** Emits when the form object has a new `formState`. */
  readonly signal = new Signal();
  provider: LanguageOptions;
  hook: StoreOptions;
  element: Partial<StoreOptions> = {};

  constructor(id: string, provider: LanguageOptions, hook: StoreOptions) {
    this.provider = provider;
    this.hook = hook;
    this.store = new FormStore(id, layOver<StoreOptions>(provider, hook));
  }

  configure(layers: Partial<Pick<Owned, "provider" | "hook" | "element">>): void {
    Object.assign(this, layers);
    this.store.configure(layOver(layOver<StoreOptions>(this.provider, this.hook), this.element));
  }
}

const owners = new WeakMap<object, Owned>();

function ownerOf(form: { control: object }): Owned {
  const owned = owners.get(form.control);
  if (!owned) throw new Error("schemaform: `form` must come from useSchemaForm({ schema }), not from useForm().");
  return owned;
}

export const storeOf = (form: { control: object }): FormStore => ownerOf(form).store;

/** Returns react-hook-form's form object for a schema. Pass it to `<SchemaForm form>`. */
export function useSchemaForm<Schema extends $ZodType>(options: SchemaFormOptions<Schema>): SchemaFormApi<Schema> {
  checkPeers();
  const id = useId();
  const provider = useContext(LanguageContext);
  const hook = options as unknown as StoreOptions;
  const [{ owned, formControl }] = useState(() => {
    const created = new Owned(id, provider, hook);
    owners.set(created.store.bridge.methods.control, created);
    return { owned: created, formControl: formMethods(created.store) };
  });
  const { store } = owned;
  owned.configure({ hook });

  const form = useForm({ formControl, mode: store.options.mode ?? "onTouched" });
  useLayoutEffect(() => store.commit());
  useLayoutEffect(() => owned.signal.emit(), [owned, form.formState]);
  return Object.defineProperty(form, "schema", {
    configurable: true,
    get: () => store.options.schema,
  }) as unknown as SchemaFormApi<Schema>;
}

/** A form object changes in place, so under React Compiler nothing that is only handed one would render again. */
export function useFormObject(form: { control: object }): void {
  useSignal(ownerOf(form).signal);
}

/** The store behind a form object, set up with the props of the element that renders it. */
export function useFormStore(form: Pick<SchemaFormApi, "control">, element: Partial<StoreOptions>): FormStore {
  const owned = ownerOf(form);
  const { store } = owned;
  owned.configure({ provider: useContext(LanguageContext), element });

  useLayoutEffect(() => store.commit());
  useEffect(() => {
    if (store.given.status === "loading") store.given.load();
  });
  useEffect(() => mount(store), [store]);
  return store;
}
