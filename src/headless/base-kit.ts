"use client";

import { createContext, useContext, type ComponentType } from "react";
import type { Language } from "../messages/language.js";
import type { FieldNode } from "../schema/nodes.js";
import type { Field } from "../values/tree/field.js";
import type { Partition } from "../values/tree/partition.js";
import type { ViewForm } from "./view-host.js";
import type { Widgets } from "./widget-props.js";

/** What every field of a form renders with. It changes seldom, since a change renders them all. */
export interface BaseKit {
  store: ViewForm;
  language: Language;
  widgets: Widgets;
  views: { Checklist?: ComponentType<{ field: Field }> };
  /** Throws if the form cannot show a node, or one in it. */
  check(node: FieldNode): void;
  markers?: "optional" | "required" | "none";
  size?: "default" | "sm" | undefined;
  disabled: boolean;
  readOnly: boolean;
  /** Narrows the fields to those in all of these groups, such as a wizard's step. */
  only: readonly { partition: Partition; group: number }[];
}

export const onShow = (only: BaseKit["only"], field: Field): boolean =>
  only.every(({ partition, group }) => partition.shows(field, group));

export const KitContext = createContext<BaseKit | undefined>(undefined);

export function useBaseKit(user = "A field"): BaseKit {
  const kit = useContext(KitContext);
  if (!kit) throw new Error(`schemaform: ${user} must be inside a <SchemaForm>.`);
  return kit;
}

/** A container's children, or those of them that this part of the form is for. */
export const shownChildren = ({
  field,
  kit: { only },
}: {
  field: Field;
  kit: Pick<BaseKit, "only">;
}): readonly Field[] =>
  only.reduce(
    (children, { partition, group }) =>
      partition.divides(field.node) ? partition.childrenIn(field, group, children) : children,
    field.children,
  );

/** The kit, narrowKit to the fields of one group, such as a wizard's step. */
export const narrowKit = <Kit extends BaseKit>(kit: Kit, partition: Partition, group: number): Kit => ({
  ...kit,
  only: [...kit.only, { partition, group }],
});
