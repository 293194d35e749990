"use client";

import { memo, useMemo, type ReactNode } from "react";
import type { RowMessage } from "../dom/renames.js";
import { duplicate, move, remove } from "../headless/row-operations.js";
import type { RowAccess } from "../headless/row-props.js";
import type { FieldNode } from "../schema/nodes.js";
import { Icon } from "../ui/icon.js";
import { rowNameOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { ICON_BUTTON } from "./icon-button.js";
import { useKit } from "./kit.js";

/** The same elements every time, which React then passes over when a row is renumbered. */
const ICONS: Record<RowMessage, ReactNode> = {
  moveUp: <Icon name="up" />,
  moveDown: <Icon name="down" />,
  duplicateRow: <Icon name="copy" />,
  remove: <Icon name="trash" />,
};

/** A lone row has nowhere to move. */
const UNSEEN_BUTTON = { ...ICON_BUTTON, className: `${ICON_BUTTON.className} sf:not-focus-visible:opacity-0!` };

/** How many buttons each of a list's rows has. */
export function actionCount({ kind, meta }: FieldNode): number {
  return kind === "record"
    ? 1
    : (meta.sortable === false ? 1 : meta.sortable === "drag" ? 4 : 3) + (meta.duplicate ? 1 : 0);
}

interface RowActionsProps {
  row: Field;
  /** Another one renders the buttons again. */
  position: number;
  first: boolean;
  last: boolean;
  access: RowAccess;
  className: string;
  /** The drag handle is elsewhere. */
  withoutHandle?: boolean;
}

export const RowActions = memo(function RowActions(props: RowActionsProps): ReactNode {
  const { row, first, last, access } = props;
  const { ui, language, store, views } = useKit();
  const { messages } = language;
  const { node } = row.parent!;
  const name = rowNameOf(row, language);
  const actions = useMemo(
    () => ({
      moveUp: () => move(store, row, row.position - 1),
      moveDown: () => move(store, row, row.position + 1),
      duplicateRow: () => duplicate(store, row),
      remove: () => remove(store, row),
    }),
    [row, store],
  );
  if (access === "none") return null;
  const disabled = access.startsWith("disabled");
  const moves = !row.keyField && node.meta.sortable !== false;

  // At either end a Move button stays focusable, so that a row can be moved there without focus being lost.
  const button = (says: RowMessage, idle = false): ReactNode => (
    <ui.Button
      {...(first && last && says.startsWith("move") ? UNSEEN_BUTTON : ICON_BUTTON)}
      data-says={says}
      aria-label={messages[says](name)}
      aria-disabled={idle || undefined}
      disabled={disabled}
      onClick={idle ? undefined : actions[says]}
    >
      {ICONS[says]}
    </ui.Button>
  );

  return (
    <div data-slot="row-actions" className={props.className}>
      {moves && node.meta.sortable === "drag" && !disabled && !props.withoutHandle && views.DragHandle && (
        <views.DragHandle field={row} />
      )}
      {moves && button("moveUp", first)}
      {moves && button("moveDown", last)}
      {!row.keyField && node.meta.duplicate && button("duplicateRow", access.startsWith("full"))}
      {button("remove")}
    </div>
  );
});
