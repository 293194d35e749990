"use client";

import { memo, type ReactNode } from "react";
import { canBeAbsent, soleFieldOf } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import { positionOf, rowNameOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { FieldView } from "./field-view.js";
import { CORE_PRIMITIVES, useKit, type Kit } from "./kit.js";
import { skipsOffScreen } from "./off-screen.js";
import { RowActions, type RowAccess } from "./row-actions.js";
import { move, remove } from "./row-operations.js";

/** What the render function of an array's `<SchemaField>` receives for each row. */
export interface RowProps {
  /** The row's dotted name, such as `items.2`. Add a key to name one of its fields. */
  name: string;
  /** The row's index, from 0. */
  index: number;
  /** The row's name, such as "Item 3". */
  label: string;
  /** The row's Move and Remove buttons. */
  actions: ReactNode;
  /** Removes the row, announces that, and moves focus. */
  remove(): void;
  /** Moves the row up, and announces that. */
  moveUp(): void;
  /** Moves the row down, and announces that. */
  moveDown(): void;
}

export type RenderRow = (row: RowProps) => ReactNode;

interface RowViewProps {
  row: Field;
  first: boolean;
  last: boolean;
  access: RowAccess;
  renderRow: RenderRow | undefined;
  /** It is one line, under its list's header. */
  line?: boolean;
  /** It is far enough down a long list to be skipped while it is off screen. */
  far: boolean;
}

const CARD = `sf:relative sf:rounded-lg sf:border sf:border-solid sf:border-border sf:p-3 sf:[&>fieldset>legend]:mb-3! sf:[&>fieldset>legend]:pe-[calc(var(--sf-actions)*2rem)]!`;
const LINE = `sf:flex sf:items-start sf:gap-2 sf:*:not-data-[slot=row-actions]:flex-1`;

/** Whether a row's number shows in our own legend and buttons alone, where `showNewName` can write another. */
const isPlain = ({ node, keyField }: Field, { ui }: Kit): boolean =>
  node.kind === "object" &&
  !(keyField || canBeAbsent(node) || node.meta.labelContent || node.meta.info || node.meta.requiredWhen) &&
  (["Button", "FieldSet", "FieldLegend"] as const).every((part) => ui[part] === CORE_PRIMITIVES[part]);

export const Row = memo(function Row({ row, first, last, access, renderRow, line, far }: RowViewProps): ReactNode {
  const kit = useKit();
  useFieldSignal(row);
  if (row.leftOut) return null;

  const position = positionOf(row);
  const actions = (className: string): ReactNode =>
    access !== "none" && (
      <RowActions row={row} position={position} first={first} last={last} access={access} className={className} />
    );

  if (renderRow) {
    const label = rowNameOf(row, kit.language);
    const buttons = {
      remove: () => remove(kit.store, row),
      moveUp: () => move(kit.store, row, row.position - 1),
      moveDown: () => move(kit.store, row, row.position + 1),
    };
    return (
      <div role="group" id={row.node.widget ? undefined : kit.store.host.idOf(row)} aria-label={label} data-slot="row">
        {renderRow({ name: row.name, index: position - 1, label, actions: actions("sf:flex sf:shrink-0"), ...buttons })}
      </div>
    );
  }

  const fields = (
    <>
      {row.keyField && <FieldView field={row.keyField} />}
      <FieldView field={row} />
    </>
  );
  const control = row.node.widget ? row.node : soleFieldOf(row.node);
  const Collapsible = row.parent!.node.meta.collapsible && kit.views.Collapsible;
  if (Collapsible || (!control && !line)) {
    return (
      <div
        data-slot="row"
        data-plain={!Collapsible && isPlain(row, kit) ? "" : undefined}
        className={row.keyField && !Collapsible ? `${CARD} sf:grid sf:gap-5` : CARD}
        {...(far && skipsOffScreen(60 + row.children.length * 80))}
      >
        {Collapsible ? <Collapsible field={row}>{fields}</Collapsible> : fields}
        {actions("sf:absolute sf:end-1.5 sf:top-1.5 sf:flex")}
      </div>
    );
  }
  return (
    <div
      data-slot="row"
      data-line={line ? "" : undefined}
      data-plain={!control && isPlain(row, kit) ? "" : undefined}
      className={LINE}
      {...(far && skipsOffScreen(line ? 36 : 64))}
    >
      {fields}
      {actions(
        `sf:flex ${line ? "sf:mt-0.5" : control?.kind === "boolean" && !row.keyField ? "sf:-mt-1" : "sf:mt-7.5"}`,
      )}
    </div>
  );
});
