import type { Language } from "../messages/language.js";
import { rerender } from "../state/signal.js";
import { rowNameOf, standsForRow } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";

/** The messages that name a row's buttons. Each button has its own in `data-says`. */
export type RowMessage = "moveUp" | "moveDown" | "duplicateRow" | "remove";

function renumber(fieldset: Element, name: string, { messages }: Language): void {
  fieldset.firstElementChild!.textContent = name;
  for (const action of fieldset.nextElementSibling?.children ?? []) {
    const says = action.getAttribute("data-says") as RowMessage | "dragRow";
    action.setAttribute(says === "dragRow" ? "title" : "aria-label", messages[says](name));
  }
}

/**
 * Removing a list's first row renumbers the others, and renames every field in them. In our own text boxes and plain
 * rows nothing else changes, so the words are written directly, at a fraction of the cost of a render. React is given
 * the same ones at the next render.
 */
export function showNewName(field: Field, element: Element | null, language: Language): void {
  const keepsLabel = field.node.label && field.parent?.node.kind === "object" && !standsForRow(field);
  if (keepsLabel && element?.hasAttribute("data-typed")) element.setAttribute("name", field.name);
  else if (element?.parentElement?.hasAttribute("data-plain")) renumber(element, rowNameOf(field, language), language);
  else rerender(field);
}
