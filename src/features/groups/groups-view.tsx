"use client";

import { useMemo, type ReactNode } from "react";
import {
  canBeAbsent,
  groupsOf,
  isUnseen,
  pathText,
  useSignal,
  type Field,
  type FieldNode,
} from "../../feature-api/core.js";
import { columnsOf, FieldList, KitContext, onShow, shownChildren, useKit } from "../../feature-api/web.js";
import { Accordion, Sections, Tabs } from "./layouts.js";

const LAYOUTS = { sections: Sections, cards: Sections, tabs: Tabs, accordion: Accordion };

export function checkGroups(node: FieldNode, root: FieldNode): void {
  const { groups, groupAs = "sections" } = node.meta;
  if (groups) groupsOf(node, root);
  if (!Object.hasOwn(LAYOUTS, groupAs))
    throw new Error(
      `schemaform: \`groupAs\` of ${pathText(node.path)} must be one of: ${Object.keys(LAYOUTS).join(", ")}.`,
    );
}

/** Whether a field shows nothing: it is hidden, or is a section whose fields all are. */
const isHollow = ({ node, leftOut, children }: Field): boolean =>
  leftOut ||
  isUnseen(node) ||
  (node.kind === "object" && !node.widget && !canBeAbsent(node) && children.length > 0 && children.every(isHollow));

/** An object's fields in their groups, and then those that no group names. A group with nothing to show is passed over. */
export function GroupsView({ field }: { field: Field }): ReactNode {
  const kit = useKit();
  const { store, language, ui } = kit;
  useSignal(store.structure);
  const { node } = field;
  const { groups = [], groupAs = "sections" } = node.meta;
  const { partition, key } = groupsOf(node, store.root.node);
  const kits = useMemo(
    () => [...groups, undefined].map((_, group) => ({ ...kit, only: [...kit.only, { partition, group }] })),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- groups written inline are new on every render, and a new kit renders every field
    [kit, key],
  );

  const fieldsIn = (index: number): ReactNode => {
    const fields = shownChildren({ field, kit: kits[index]! });
    return (
      fields.some((child) => onShow(kits[index]!.only, child) && !isHollow(child)) && (
        <KitContext.Provider value={kits[index]}>
          <FieldList fields={fields} columns={columnsOf(field)} node={node} />
        </KitContext.Provider>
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
  const Layout = LAYOUTS[groupAs];
  return (
    <ui.FieldGroup>
      {shown.length > 0 && <Layout object={field} groups={shown} />}
      {fieldsIn(groups.length)}
    </ui.FieldGroup>
  );
}
