"use client";

import { useContext, useSyncExternalStore } from "react";
import { storeOf } from "../state/form-store.js";
import { Signal, signalOf } from "../state/signal.js";
import { getOrMake } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import type { Field } from "../values/tree/field.js";
import { createTree } from "../values/tree/load.js";
import { fixedOptions } from "../values/tree/options.js";
import { BaseBinding } from "./base-binding.js";
import { KitContext, type BaseKit } from "./base-kit.js";
import { kits } from "./use-form-kit.js";
import type { ViewForm, ViewHost } from "./view-host.js";

/** The store of the form that a hook is in, or of the form object that it was given. */
export function useStoreFor(user: string, form: { control: object } | undefined): ViewForm {
  const kit = useContext(KitContext);
  const store = form ? storeOf<ViewHost>(form) : kit?.store;
  if (!store)
    throw new Error(`schemaform: ${user} must be inside a <SchemaForm>, or be passed the form from useSchemaForm().`);
  return store;
}

/** The kit of the form that a hook is in, or one for the form object that it was given. `ui` stands in until that has rendered. */
export function useFieldKit(user: string, form: { control: object } | undefined, ui?: object): BaseKit {
  const kit = useContext(KitContext);
  const store = useStoreFor(user, form);
  const outside = kit?.store !== store;
  const read = (): unknown => outside && `${store.options.disabled} ${store.options.readOnly} ${store.language.locale}`;
  useSyncExternalStore(store.settled.subscribe, read, read);
  if (!outside) return kit;
  const { language, options } = store;
  const { disabled = false, readOnly = false } = options;
  const shown = kits.get(store) ?? { ui, widgets: {}, views: {}, only: [], check: () => undefined };
  return { ...shown, store, language, disabled, readOnly };
}

const nobody = new WeakMap<ViewForm, Field>();

/** Stands in for a field that is not there now, as in a branch that is not chosen, so that hooks keep their order. */
export function absentField(store: ViewForm): Field {
  return getOrMake(nobody, store, () => {
    const node = {
      ...store.root.node,
      kind: "custom",
      type: "unknown",
      meta: { disabled: true },
      widget: "text",
      defaultValue: undefined,
    } as const;
    return Object.assign(createTree(node, undefined, store.language).root, { id: -1, segment: "" });
  });
}

/**
 * Renders again at a signal. The component that owns a form may make a new schema in each render, which would signal in
 * its turn, so outside the form it renders only when what `describe` gives has changed.
 */
export function useFollowed(store: ViewForm, signal: Signal, describe: () => unknown): void {
  const read: () => unknown = useContext(KitContext)?.store === store ? signal.read : () => anyText(describe());
  useSyncExternalStore(signal.subscribe, read, read);
}

export function useFieldFollowed(field: Field, kit: BaseKit): void {
  useFollowed(kit.store, signalOf(field), () => {
    const { label, hint, errors, checking, note, marker, locked, placeholder, loaded, uploads } = new BaseBinding(
      field,
      {
        ...kit,
        language: kit.store.language,
      },
    );
    const { options = fixedOptions(field.node), status } = loaded ?? {};
    const files = uploads?.pending.map(({ id, fault, progress }) => [id, fault, progress]);
    const words = [
      label,
      typeof hint === "string" && hint,
      placeholder,
      errors,
      options.map((option) => [option.value, option.label]),
    ];
    return [
      field.revision,
      field.name,
      field.text,
      field.node.widget,
      words,
      checking,
      !note,
      marker,
      locked,
      status,
      files,
    ];
  });
}
