"use client";

import { useContext, useMemo, useState } from "react";
import { PRIMITIVES, type Kit } from "../fields/kit.js";
import type { Components, Widgets } from "../fields/widget-props.js";
import type { FormStore } from "../state/form-store.js";
import { checkWidgets } from "./check-widgets.js";
import type { PartOptions } from "./props.js";
import { PartsContext } from "./provider.js";
import { SteadyComponents } from "./steady-components.js";

/** Gathers what a form's fields render with, from its props and the provider's. */
export function useFormKit(store: FormStore, own: PartOptions, disabled: boolean, readOnly: boolean): Kit {
  const provided = useContext(PartsContext);
  const [kept] = useState(() => ({
    widgets: new SteadyComponents<Widgets>(),
    components: new SteadyComponents<Partial<Components>>(),
    warned: new Set<string>(),
  }));
  const widgets = kept.widgets.update({ ...provided.widgets, ...own.widgets });
  const components = kept.components.update({ ...provided.components, ...own.components });
  const { language } = store;
  const { node } = store.root;

  useMemo(() => checkWidgets(node, widgets, kept.warned), [node, widgets, kept]);
  return useMemo(
    () => ({ store, language, ui: { ...PRIMITIVES, ...components }, widgets, disabled, readOnly, only: [] }),
    [store, language, components, widgets, disabled, readOnly],
  );
}
