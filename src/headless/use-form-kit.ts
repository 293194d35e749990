"use client";

import { useContext, useMemo, useState, useSyncExternalStore } from "react";
import type { Language } from "../messages/language.js";
import type { FieldNode } from "../schema/nodes.js";
import type { FeatureState } from "../state/form-port.js";
import type { FormStore } from "../state/form-store.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { BaseKit } from "./base-kit.js";
import { checkNodes, checkOptions } from "./check-parts.js";
import { statesOf, type Feature, type FeatureParts } from "./feature.js";
import { PartsContext, type ProvidedParts } from "./provide-defaults.js";
import { SteadyComponents } from "./steady-components.js";
import type { ViewHost } from "./view-host.js";
import type { Widgets } from "./widget-props.js";
import { widgetTable, type BuiltInWidget, type WidgetParts, type WidgetTable } from "./widget-table.js";

/** What `createSchemaForm` was given, ready for use. */
export interface FormParts {
  features: readonly FeatureParts[];
  states: readonly FeatureState[];
  table: WidgetTable;
  ui: object;
  views: BaseKit["views"];
}

export function partsOf(given: readonly Feature[], widgets: readonly BuiltInWidget[], ui: object): FormParts {
  const features = [...new Set(given)] as FeatureParts[];
  return {
    features,
    states: statesOf(features),
    table: widgetTable(widgets as WidgetParts[]),
    views: features.reduce((views, each) => ({ ...views, ...each.views }), {}),
    ui: ([...features, ...widgets] as { ui?: object }[]).reduce((all, each) => ({ ...all, ...each.ui }), ui),
  };
}

/** The kit of each store's element, for hooks outside that element. */
export const kits = new WeakMap<object, BaseKit>();

/** Gathers what a form's fields render with. Like the schema, new widgets and components count once they commit. */
export function useFormKit(
  store: FormStore<ViewHost>,
  { features, table, ui, views }: FormParts,
  own: ProvidedParts,
  disabled: boolean,
  readOnly: boolean,
): BaseKit {
  const provided = useContext(PartsContext);
  const [kept] = useState(() => ({
    widgets: new SteadyComponents<Widgets>(),
    components: new SteadyComponents<object>(),
    // React 18 mounts twice under StrictMode, and the first schema is all that both mounts share.
    owner: store.options.schema,
    checked: [] as unknown[],
  }));
  const take = (): { widgets: Widgets; components: object } => {
    const widgets = kept.widgets.update({ ...provided.widgets, ...own.widgets });
    const { node } = store.root;
    checkOptions(store.options, features);
    if (kept.checked[0] !== node || kept.checked[1] !== widgets)
      checkNodes(node, node, features, table, widgets, kept.owner);
    kept.checked = [node, widgets];
    return { widgets, components: kept.components.update({ ...provided.components, ...own.components }) };
  };
  const [{ widgets, components }, setParts] = useState(take);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may bring new parts, and it stops when they are the same
  useLayoutEffect(() => {
    const parts = take();
    if (parts.widgets !== widgets || parts.components !== components) setParts(parts);
  });

  const read = (): Language => store.language;
  const language = useSyncExternalStore(store.settled.subscribe, read, read);
  const { markers = provided.markers ?? "optional", size = provided.size } = own;
  return useMemo(() => {
    const check = (node: FieldNode): void => checkNodes(node, store.root.node, features, table, widgets, kept.owner);
    const kit = {
      store,
      language,
      ui: { ...ui, ...components },
      widgets,
      views,
      check,
      markers,
      size,
      disabled,
      readOnly,
      only: [],
    };
    kits.set(store, kit);
    return kit;
  }, [store, language, features, table, kept, ui, components, widgets, views, markers, size, disabled, readOnly]);
}
