"use client";

import { useContext, useMemo, type ComponentType, type ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { assignDefined } from "../schema/gather-meta.js";
import { assertPath } from "../schema/lookup.js";
import type { FieldMeta } from "../schema/meta.js";
import type { FieldName, FieldPath, FormValues } from "../schema/paths.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { Field } from "../values/tree/field.js";
import { placeField } from "../values/tree/named-rows.js";
import { unescapeKey } from "../values/tree/names.js";
import { Partition } from "../values/tree/partition.js";
import { KitContext, narrowKit, onShow, useBaseKit, type BaseKit } from "./base-kit.js";
import type { RenderRow } from "./row-props.js";
import { useFollowed } from "./use-field-kit.js";
import { usePlacement } from "./use-placement.js";
import type { ViewForm } from "./view-host.js";

/** Checks a layout against the schema. On a page, a new schema counts once it commits, so that is when to look. */
function useChecked(store: ViewForm, check: () => void): void {
  if (!store.host.isAttached) check();
  useLayoutEffect(check);
}

/** The props of `<SchemaField>`. It also takes any metadata, which overrides every other source. */
export interface SchemaFieldProps<Schema extends $ZodType = $ZodType> extends Omit<
  FieldMeta<FormValues<Schema>>,
  "steps"
> {
  /** A dotted name, such as `address.city` or `items.0.price`. A field of a branch shows while that branch is chosen. */
  name: FieldName<NoInfer<Schema>>;
  /** The form object from `useSchemaForm`, so that TypeScript checks `name`. */
  form?: { readonly schema: Schema };
  /** For an array, renders each row. */
  children?: RenderRow;
}

/** The field that a layout names, while it is one to show. A name that the schema does not have throws. */
export function useNamedField(
  { store, only }: BaseKit,
  name: string,
  user: string,
): { field: Field | undefined; shown: boolean } {
  const { root } = store;
  const isOutside = useContext(KitContext)?.store !== store;
  const isShown = (field: Field | undefined): boolean =>
    field !== undefined &&
    field.lineage.every(({ leftOut, node }) => !leftOut && !node.meta.hidden) &&
    onShow(only, field) &&
    // Outside the form, no step has narrowed the fields.
    !(isOutside && store.features.any("hides", field));
  const describe = (): unknown => [placeField(root, name)].map((field) => [field?.id, isShown(field)]);
  useFollowed(store, isOutside ? store.settled : store.structure, describe);
  const field = placeField(root, name);
  useChecked(store, () => {
    if (field) return;
    const path = root.segment ? name.replace(`${root.segment}.`, "") : name;
    assertPath(root.node, path.split(".").map(unescapeKey).join("."), user);
  });
  return { field, shown: isShown(field) };
}

/** The field of a `<SchemaField>`, given its metadata. `elsewhere` says that it is on another step. */
export function usePlacedField<Schema extends $ZodType>({
  name,
  ...meta
}: SchemaFieldProps<Schema>): { field: Field | undefined; shown: boolean; elsewhere: boolean } {
  const kit = useBaseKit("<SchemaField>");
  usePlacement(kit, name, assignDefined({}, { ...meta, form: undefined, children: undefined }));
  const { field, shown } = useNamedField(kit, name, "<SchemaField>");
  return { field, shown, elsewhere: field !== undefined && !shown && kit.store.features.any("hides", field) };
}

/** The props of `<SchemaFields>`. */
export interface SchemaFieldsProps<Schema extends $ZodType = $ZodType> {
  /** The form object from `useSchemaForm`, so that TypeScript checks the paths. */
  form?: { readonly schema: Schema };
  /** Renders only these paths, in this order. */
  only?: readonly FieldPath<NoInfer<Schema>>[];
  /** Renders all but these paths. */
  except?: readonly FieldPath<NoInfer<Schema>>[];
}

/** The root of the form, narrowed to the paths of a `<SchemaFields>`. */
export function useSomeFields<Schema extends $ZodType>(
  { only, except }: SchemaFieldsProps<Schema>,
  FieldView: ComponentType<{ field: Field }>,
): ReactNode {
  const kit = useBaseKit("<SchemaFields>");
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
    return narrowKit(kit, partition, 1);
  }, [kit, paths, rest]);
  return (
    <KitContext.Provider value={narrowed}>
      {narrowed.only.every(({ partition, group }) => partition.mayShow(store.root.node, group)) && (
        <FieldView field={store.root} />
      )}
    </KitContext.Provider>
  );
}
