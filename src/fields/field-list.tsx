"use client";

import { memo, type CSSProperties, type ReactNode } from "react";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import { isRow } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { FieldView } from "./field-view.js";
import { useKit } from "./kit.js";
import { BATCH, MANY_FIELDS, skipsOffScreen } from "./off-screen.js";
import { isTick, tableAbove } from "./placement.js";

const PAIR =
  "sf:line:flex-row! sf:line:flex-wrap sf:line:gap-x-3! sf:line:gap-y-0! sf:line:*:first:flex-[1_1_10rem] sf:line:*:last:mt-1.5 sf:line:*:last:w-auto!";

/**
 * Each cell takes two rows of the grid, one for labels and one for controls, so that controls stay level whatever their
 * labels do. A checkbox has no label above it, so it is in the second alone.
 */
const GRID =
  "sf:-mb-5 sf:grid sf:grid-cols-1 sf:gap-x-4 sf:@sm:auto-rows-[minmax(0,max-content)_auto] sf:@sm:grid-cols-[repeat(var(--sf-columns),minmax(0,1fr))]";
const CELL =
  "sf:mb-5 sf:grid-cols-1 sf:grid-rows-subgrid sf:empty:hidden sf:@sm:col-span-(--sf-span) sf:@sm:row-span-2 sf:@sm:not-empty:grid sf:*:row-span-2";
const LEVEL =
  "sf:*:data-stacked:grid-cols-1 sf:*:data-stacked:grid-rows-subgrid sf:@sm:*:data-stacked:grid! sf:@sm:*:data-stacked:gap-0! sf:@sm:*:data-stacked:*:first:mb-2 sf:@sm:*:data-stacked:*:first:self-end";
const LEVEL_TICK = "sf:@sm:*:row-[2]! sf:@sm:*:mt-1.5";

interface FieldListProps {
  fields: readonly Field[];
  columns: number | undefined;
  /** The section's node. A new one may give the same fields other spans. */
  node: FieldNode;
}

/** Lays fields out in a stack, or in columns where there is room. A row that is only renumbered passes over this. */
export const FieldList = memo(function FieldList({ fields, columns = 1, node }: FieldListProps): ReactNode {
  const { ui } = useKit();
  if (columns < 2) {
    const views = fields.map((child) => <FieldView key={child.id} field={child} />);
    const batches = Array.from({ length: Math.ceil(Math.max(views.length - MANY_FIELDS, 0) / BATCH) }, (_, index) => (
      <ui.FieldGroup key={`batch ${index}`} className="sf:empty:hidden!" {...skipsOffScreen(BATCH * 84)}>
        {views.slice(MANY_FIELDS + index * BATCH, MANY_FIELDS + (index + 1) * BATCH)}
      </ui.FieldGroup>
    ));
    // An input and a checkbox share a line, where the row is one.
    const pair = isTick(fields.at(-1)?.node ?? node) && isRow(fields[0]!.parent!);
    return (
      <ui.FieldGroup className={pair ? PAIR : undefined}>{[...views.slice(0, MANY_FIELDS), ...batches]}</ui.FieldGroup>
    );
  }

  const spanOf = (field: Field): number => {
    const { node } = field;
    const {
      span = isContainer(node) || node.widget === "textarea" || node.widget === "json" || tableAbove(field)
        ? "full"
        : 1,
    } = node.meta;
    return span === "full" ? columns : Math.min(span, columns);
  };
  return (
    <div className="sf:@container">
      <div data-slot="field-columns" className={GRID} style={{ "--sf-columns": columns } as CSSProperties}>
        {fields.map((child) => (
          <div
            key={child.id}
            className={`${CELL} ${isTick(child.node) && !child.node.meta.variant ? LEVEL_TICK : LEVEL}`}
            style={{ "--sf-span": spanOf(child) } as CSSProperties}
          >
            <FieldView field={child} />
          </div>
        ))}
      </div>
    </div>
  );
});
