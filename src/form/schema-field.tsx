"use client";

import { useMemo, type ReactNode } from "react";
import { FieldView } from "../fields/field-view.js";
import { KitContext, onShow, useKit } from "../fields/kit.js";
import type { RenderRow } from "../fields/row.js";
import { assertPath } from "../schema/lookup.js";
import type { FormPort } from "../state/form-port.js";
import { useSignal } from "../state/signal.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { placeField } from "../values/tree/named-rows.js";
import { unescapeKey } from "../values/tree/names.js";
import { Partition } from "../values/tree/partition.js";

/** Checks a layout against the schema. On a page, a new schema counts once it commits, so that is when to look. */
function useChecked(store: FormPort, check: () => void): void {
  if (!store.dom.form) check();
  useLayoutEffect(check);
}

/** The props of `<SchemaField>`. */
export interface SchemaFieldProps {
  /** A dotted name, such as `address.city` or `items.0.price`. A field of a branch shows while that branch is chosen. */
  name: string;
  /** For a list: renders each row. */
  children?: RenderRow;
}

/** Shows one field, section or list of the form that it is in. */
export function SchemaField({ name, children }: SchemaFieldProps): ReactNode {
  const { store, only } = useKit("<SchemaField>");
  useSignal(store.structure);
  const { root } = store;
  const field = placeField(root, name);
  useChecked(store, () => {
    if (field) return;
    const path = root.segment ? name.replace(`${root.segment}.`, "") : name;
    assertPath(root.node, path.split(".").map(unescapeKey).join("."), "<SchemaField>");
  });
  const shown = field?.lineage.every(({ leftOut, node }) => !leftOut && !node.meta.hidden) && onShow(only, field);
  return field && shown && <FieldView key={field.id} field={field} renderRow={children} />;
}

/** The props of `<SchemaFields>`. */
export interface SchemaFieldsProps {
  /** Shows these paths alone, in this order. */
  only?: readonly string[];
  /** Leaves these paths out. */
  except?: readonly string[];
}

/** Shows the form's fields as the automatic layout does: all of them, or some. */
export function SchemaFields({ only, except }: SchemaFieldsProps): ReactNode {
  const kit = useKit("<SchemaFields>");
  const { store } = kit;
  const paths = (only ?? except) && JSON.stringify([except ?? [], only ?? []]);
  const rest = only ? 0 : 1;
  useChecked(store, () => {
    for (const path of [...(except ?? []), ...(only ?? [])]) assertPath(store.root.node, path, "<SchemaFields>");
  });
  // Compared as text, since a list written inline is new on every render and a new kit renders every field.
  const narrowed = useMemo(() => {
    if (!paths) return kit;
    const partition = new Partition(JSON.parse(paths) as string[][], rest, kit.store.root.node);
    return { ...kit, only: [...kit.only, { partition, group: 1 }] };
  }, [kit, paths, rest]);
  return (
    <KitContext.Provider value={narrowed}>
      {narrowed.only.every(({ partition, group }) => partition.mayShow(store.root.node, group)) && (
        <FieldView field={store.root} />
      )}
    </KitContext.Provider>
  );
}
