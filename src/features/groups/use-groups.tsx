"use client";

import { useMemo, type ReactNode } from "react";
import {
  canBeAbsent,
  groupsOf,
  isUnseen,
  KitContext,
  narrowKit,
  onShow,
  shownChildren,
  useSignal,
  type BaseKit,
  type Field,
} from "../../feature-api/core.js";

/** Whether a field shows nothing: it is hidden, or is a section whose fields all are. */
const isHollow = ({ node, leftOut, children }: Field): boolean =>
  leftOut ||
  isUnseen(node) ||
  (node.kind === "object" && !node.widget && !canBeAbsent(node) && children.length > 0 && children.every(isHollow));

interface Groups {
  shown: { index: number; id: string; title: string; description: string | undefined; fields: ReactNode }[];
  /** The fields that no group names. */
  rest: ReactNode;
}

/** An object's groups that have something to show. `list` lays out the fields of one. */
export function useGroups(field: Field, kit: BaseKit, list: (fields: readonly Field[]) => ReactNode): Groups {
  const { store, language } = kit;
  useSignal(store.structure);
  const { node } = field;
  const { groups = [] } = node.meta;
  const { partition, key } = groupsOf(node, store.root.node);
  const kits = useMemo(
    () => [...groups, undefined].map((_, group) => narrowKit(kit, partition, group)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- groups written inline are new on every render, and a new kit renders every field
    [kit, key],
  );

  const fieldsIn = (index: number): ReactNode => {
    const fields = shownChildren({ field, kit: kits[index]! });
    return (
      fields.some((child) => onShow(kits[index]!.only, child) && !isHollow(child)) && (
        <KitContext.Provider value={kits[index]}>{list(fields)}</KitContext.Provider>
      )
    );
  };
  const shown = groups
    .map(({ title, description }, index) => ({
      index,
      id: `${store.host.idOf(field)}-group-${index}`,
      title: language.translate(title),
      description: description && language.translate(description),
      fields: fieldsIn(index),
    }))
    .filter(({ fields }) => fields !== false);
  return { shown, rest: fieldsIn(groups.length) };
}
