import { FormDom } from "../state/dom/form-dom.js";
import type { FormPort } from "../state/form-port.js";
import { positionOf, rowNameOf } from "../validation/labels.js";
import { eachActive, type Field } from "../values/tree/field.js";
import { addRow, copyOf, moveRow, removeRow } from "../values/tree/rows.js";

/*
 * What a person can do to a list. Each says what it did, and looks after focus.
 */

type Form = Pick<FormPort, "edit" | "dom" | "language" | "validation">;

export const isFull = ({ node, children }: Field): boolean =>
  node.kind === "list" && children.length >= (node.max ?? Infinity);

/** A row that the app lays out has no element of its own, so its fields are tried too. */
function focusIn(dom: FormDom, row: Field): boolean {
  let done = dom.focus(row.keyField ?? row, true);
  eachActive(row, (field) => !(done ||= !field.readOnly && dom.focus(field, true)));
  return done;
}

export function insert(form: Form, list: Field, value?: unknown, index?: number): void {
  const { dom, language } = form;
  let row!: Field;
  form.edit(list, () => (row = addRow(list, value, index)));
  dom.announce(language.messages.added(rowNameOf(row, language)));
  dom.afterRender(() => focusIn(dom, row));
}

export function duplicate(form: Form, row: Field): void {
  insert(form, row.parent!, copyOf(row), row.position + 1);
}

export function remove(form: Form, row: Field): void {
  const { dom, language } = form;
  const list = row.parent!;
  const index = list.children.indexOf(row);
  const name = rowNameOf(row, language);
  form.edit(list, () => removeRow(row));
  form.validation.reveal([list]);
  dom.announce(language.messages.removed(name));
  // Not the next Remove button, where a key held a moment too long would remove another row.
  const neighbour = list.children[index] ?? list.children[index - 1];
  dom.afterRender(() => {
    if (neighbour && focusIn(dom, neighbour)) return;
    const add = dom.byId(`${dom.idOf(list)}-add`);
    if (add) add.focus();
    else dom.holdFocus();
  });
}

export function move(form: Form, row: Field, to: number): void {
  const { dom, language } = form;
  const list = row.parent!;
  const name = rowNameOf(row, language);
  const from = row.position;
  form.edit(list, () => moveRow(row, to));
  if (row.position !== from) dom.announce(language.messages.moved(name, positionOf(row), list.children.length));
}
