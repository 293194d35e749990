"use client";

import { useContext, useMemo, useState, useSyncExternalStore } from "react";
import type { FormDom } from "../dom/form-dom.js";
import type { Kit, Views } from "../fields/kit.js";
import type { Components, Widgets } from "../fields/widget-props.js";
import type { WidgetTable } from "../fields/widgets/table.js";
import type { Language } from "../messages/language.js";
import type { FieldNode } from "../schema/nodes.js";
import type { FeatureState } from "../state/form-port.js";
import type { FormStore } from "../state/form-store.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { checkNodes, checkOptions } from "./check-parts.js";
import type { FeatureParts } from "./feature.js";
import type { LookOptions, PartOptions } from "./props.js";
import { PartsContext } from "./provider.js";
import { SteadyComponents } from "./steady-components.js";

/** What `createSchemaForm` was given, ready for use. */
export interface FormParts {
  features: readonly FeatureParts[];
  states: readonly FeatureState[];
  table: WidgetTable;
  ui: Components;
  views: Partial<Views>;
}

/** The kit of each store's element, for hooks outside that element. */
export const kits = new WeakMap<object, Kit>();

/** Gathers what a form's fields render with. Like the schema, new widgets and components count once they commit. */
export function useFormKit(
  store: FormStore<FormDom>,
  { features, table, ui, views }: FormParts,
  own: PartOptions & LookOptions,
  disabled: boolean,
  readOnly: boolean,
): Kit {
  const provided = useContext(PartsContext);
  const [kept] = useState(() => ({
    widgets: new SteadyComponents<Widgets>(),
    components: new SteadyComponents<Partial<Components>>(),
    // React 18 mounts twice under StrictMode, and the first schema is all that both mounts share.
    owner: store.options.schema,
    checked: [] as unknown[],
  }));
  const take = (): Required<PartOptions> => {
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
