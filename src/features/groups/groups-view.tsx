"use client";

import type { ReactNode } from "react";
import { groupsOf, pathText, type Field, type FieldNode } from "../../feature-api/core.js";
import { columnsOf, FieldList, useKit } from "../../feature-api/web.js";
import { Accordion, Sections, Tabs } from "./layouts.js";
import { useGroups } from "./use-groups.js";

const LAYOUTS = { sections: Sections, cards: Sections, tabs: Tabs, accordion: Accordion };

export function checkGroups(node: FieldNode, root: FieldNode): void {
  const { groups, groupAs = "sections" } = node.meta;
  if (groups) groupsOf(node, root);
  if (!Object.hasOwn(LAYOUTS, groupAs))
    throw new Error(
      `schemaform: \`groupAs\` of ${pathText(node.path)} must be one of: ${Object.keys(LAYOUTS).join(", ")}.`,
    );
}

/** An object's fields in their groups, and then those that no group names. */
export function GroupsView({ field }: { field: Field }): ReactNode {
  const kit = useKit();
  const { ui } = kit;
  const { node } = field;
  const { shown, rest } = useGroups(field, kit, (fields) => (
    <FieldList fields={fields} columns={columnsOf(field)} node={node} />
  ));
  const Layout = LAYOUTS[node.meta.groupAs ?? "sections"];
  return (
    <ui.FieldGroup>
      {shown.length > 0 && <Layout object={field} groups={shown} />}
      {rest}
    </ui.FieldGroup>
  );
}
