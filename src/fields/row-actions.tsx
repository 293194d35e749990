"use client";

import { memo, useMemo, type ReactNode } from "react";
import { fixedCount } from "../schema/nodes.js";
import { Icon } from "../ui/icon.js";
import { positionOf, rowNameOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { moveRow, removeRow } from "../values/tree/rows.js";
import { ICON_BUTTON } from "./icon-button.js";
import { useKit, type Kit } from "./kit.js";

export function remove(row: Field, { store, language }: Kit): void {
  const list = row.parent!;
  const { dom } = store;
  const index = list.children.indexOf(row);
  const name = rowNameOf(row, language);
  store.edit(list, () => removeRow(row));
  store.validation.reveal([list]);
  dom.announce(language.messages.removed(name));
  // Not the next Remove button, where a key held a moment too long would remove another row.
  const neighbour = list.children[index] ?? list.children[index - 1];
  dom.afterRender(() => (neighbour && dom.focus(neighbour, true)) || dom.byId(`${dom.idOf(list)}-add`)?.focus());
}

export function move(row: Field, by: 1 | -1, { store, language }: Kit): void {
  const list = row.parent!;
  const name = rowNameOf(row, language);
  const from = positionOf(row);
  store.edit(list, () => moveRow(row, by));
  if (positionOf(row) !== from)
    store.dom.announce(language.messages.moved(name, positionOf(row), list.children.length));
}

/** The same elements every time, which React then passes over when a row is renumbered. */
const ICONS = { up: <Icon name="up" />, down: <Icon name="down" />, trash: <Icon name="trash" /> };

interface RowActionsProps {
  row: Field;
  position: number;
  last: boolean;
  disabled: boolean;
  className: string;
}

export const RowActions = memo(function RowActions({
  row,
  position,
  last,
  disabled,
  className,
}: RowActionsProps): ReactNode {
  const kit = useKit();
  const { ui, language } = kit;
  const { messages } = language;
  const name = rowNameOf(row, language);
  const actions = useMemo(
    () => ({ up: () => move(row, -1, kit), down: () => move(row, 1, kit), trash: () => remove(row, kit) }),
    [row, kit],
  );
  // At either end a Move button stays focusable, so that a row can be moved there without focus being lost.
  const button = (icon: keyof typeof ICONS, label: string, atEnd = false): ReactNode => (
    <ui.Button
      {...ICON_BUTTON}
      aria-label={label}
      aria-disabled={atEnd || undefined}
      disabled={disabled}
      onClick={atEnd ? undefined : actions[icon]}
    >
      {ICONS[icon]}
    </ui.Button>
  );
  return (
    <div data-slot="row-actions" className={className}>
      {!row.keyField && button("up", messages.moveUp(name), position === fixedCount(row.parent!.node) + 1)}
      {!row.keyField && button("down", messages.moveDown(name), last)}
      {button("trash", messages.remove(name))}
    </div>
  );
});
