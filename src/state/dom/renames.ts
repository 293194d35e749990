import { standsForRow } from "../../validation/labels.js";
import type { Field } from "../../values/tree/field.js";
import { rerender } from "../signal.js";
import type { FormDom } from "./form-dom.js";

/**
 * Removing a list's first row renames every field in it. For one of our own text boxes nothing else changes, so its
 * attribute is set directly, at a fraction of the cost of a render. React is given the same name at the next one.
 */
export function showNewName(field: Field, dom: FormDom): void {
  const control =
    field.node.label && field.parent?.node.kind === "object" && !standsForRow(field) ? dom.byId(dom.idOf(field)) : null;
  if (control?.hasAttribute("data-typed")) control.setAttribute("name", field.name);
  else rerender(field);
}
