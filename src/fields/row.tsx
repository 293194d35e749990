"use client";

import { memo, type ReactNode } from "react";
import { rowPropsOf, type RenderRow, type RowAccess } from "../headless/row-props.js";
import { canBeAbsent, soleFieldOf } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import { positionOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { FieldView } from "./field-view.js";
import { CORE_PRIMITIVES, useKit, type Kit } from "./kit.js";
import { skipsOffScreen } from "./off-screen.js";
import { RowActions } from "./row-actions.js";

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
    const props = rowPropsOf(row, kit, actions("sf:flex sf:shrink-0"));
    return (
      <div
        role="group"
        id={row.node.widget ? undefined : kit.store.host.idOf(row)}
        aria-label={props.label}
        data-slot="row"
      >
        {renderRow(props)}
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
