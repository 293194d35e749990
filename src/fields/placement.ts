import type { FieldNode } from "../schema/nodes.js";
import type { Field } from "../values/tree/field.js";

/* Where a field stands in the layout around it. */

/** How many columns a section asks for. A branch is laid out as its union says. */
export const columnsOf = ({ node, segment, parent }: Field): number | undefined =>
  node.meta.columns ?? (segment ? undefined : parent?.node.meta.columns);

export const isCell = ({ parent }: Field): boolean => parent?.parent?.node.meta.layout === "table";

/** The table that a computed number follows, and so is taken to be a total of. */
export const tableAbove = ({ node, parent }: Field): Field | undefined =>
  node.meta.compute && node.kind === "number"
    ? parent?.children
        .slice(
          0,
          parent.children.findIndex((other) => other.node === node),
        )
        .findLast((other) => other.node.meta.layout === "table")
    : undefined;

export const isTick = ({ widget }: FieldNode): boolean => widget === "checkbox" || widget === "switch";
