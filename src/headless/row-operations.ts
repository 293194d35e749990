import type { Editor } from "../live/editor.js";
import { positionOf, rowNameOf } from "../validation/labels.js";
import { eachActive, type Field } from "../values/tree/field.js";
import { copyOf } from "../values/tree/rows.js";
import type { ViewForm, ViewHost } from "./view-host.js";

/*
 * What a person can do to a list. Each says what it did, and looks after focus.
 */

type Form = Pick<ViewForm, "gate" | "host" | "language" | "validation" | "features">;

export const isFull = ({ node, children }: Field): boolean =>
  node.kind === "list" && children.length >= (node.max ?? Infinity);

/** A row that the app lays out has no element of its own, so its fields are tried too. */
function focusIn(host: ViewHost, row: Field): boolean {
  let done = host.focus(row.keyField ?? row, true);
  eachActive(row, (field) => !(done ||= !field.readOnly && host.focus(field, true)));
  return done;
}

/** Text that is no value is copied as text. Given as a value, it might be read another way. */
function copyInvalidText(edit: Editor, from: Field, to: Field): void {
  if (from.unreadable && from.text) edit.typeText(to, from.text);
  for (const [index, child] of to.children.entries())
    if (from.children[index]?.node === child.node) copyInvalidText(edit, from.children[index], child);
}

export function insert(form: Form, list: Field, value?: unknown, index?: number, original?: Field): void {
  const { host, language } = form;
  let row!: Field;
  const add = (edit: Editor): void => {
    row = edit.addRow(list, value, index);
    if (original) copyInvalidText(edit, original, row);
  };
  if (!form.gate.write({ origin: "user", field: list }, add)) return;
  host.announce(language.messages.added(rowNameOf(row, language)));
  host.afterRender(() => focusIn(host, row));
}

export function duplicate(form: Form, row: Field): void {
  insert(form, row.parent!, copyOf(row), row.position + 1, row);
}

export function remove(form: Form, row: Field): void {
  if (!form.features.any("confirmsRemoval", row, () => removeNow(form, row))) removeNow(form, row);
}

function removeNow(form: Form, row: Field): void {
  const { host, language } = form;
  const list = row.parent!;
  const index = list.children.indexOf(row);
  const name = rowNameOf(row, language);
  if (!form.gate.write({ origin: "user", field: list }, (edit) => edit.removeRow(row))) return;
  form.validation.reveal([list]);
  host.announce(language.messages.removed(name));
  // Not the next Remove button, where a key held a moment too long would remove another row.
  const neighbour = list.children[index] ?? list.children[index - 1];
  host.afterRender(() => {
    if (!neighbour || !(host.focusRowTitle?.(neighbour) || focusIn(host, neighbour))) host.focusAddButton(list);
  });
}

export function move(form: Form, row: Field, to: number): void {
  const { host, language } = form;
  const list = row.parent!;
  const name = rowNameOf(row, language);
  const from = row.position;
  form.gate.write({ origin: "user", field: list }, (edit) => edit.moveRow(row, to));
  if (row.position !== from) host.announce(language.messages.moved(name, positionOf(row), list.children.length));
}
