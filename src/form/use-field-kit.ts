"use client";

import { useContext, useSyncExternalStore } from "react";
import { CORE_PRIMITIVES, KitContext, type Kit } from "../fields/kit.js";
import type { Components } from "../fields/widget-props.js";
import type { FormPort } from "../state/form-port.js";
import { storeOf } from "../state/form-store.js";
import type { Field } from "../values/tree/field.js";
import { createTree } from "../values/tree/load.js";

/** The kit of the form that a hook is in, or one for the form object that it was given. */
export function useFieldKit(user: string, form: { control: object } | undefined): Kit {
  const kit = useContext(KitContext);
  const store = form ? storeOf(form) : kit?.store;
  if (!store)
    throw new Error(`schemaform: ${user} must be inside a <SchemaForm>, or be given the form from useSchemaForm().`);
  const outside = kit?.store !== store;
  const read = (): unknown => outside && `${store.options.disabled} ${store.options.readOnly} ${store.language.locale}`;
  useSyncExternalStore(store.flushed.subscribe, read, read);
  if (!outside) return kit;
  const { language, options } = store;
  const { disabled = false, readOnly = false } = options;
  const ui = CORE_PRIMITIVES as Components;
  return { store, language, disabled, readOnly, ui, widgets: {}, views: {}, only: [], check: () => undefined };
}

const nobody = new WeakMap<FormPort, Field>();

/** Stands in for a field that is not there now, as in a branch that is not chosen, so that hooks keep their order. */
export function absentField(store: FormPort): Field {
  if (!nobody.has(store)) {
    const node = {
      ...store.root.node,
      kind: "custom",
      type: "unknown",
      meta: { disabled: true },
      widget: "text",
      defaultValue: undefined,
    } as const;
    nobody.set(store, Object.assign(createTree(node, undefined, store.language).root, { id: -1, segment: "" }));
  }
  return nobody.get(store)!;
}
