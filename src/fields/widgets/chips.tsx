import type { ReactNode } from "react";
import { Icon } from "../../ui/icon.js";
import type { Field } from "../../values/tree/field.js";
import type { Binding } from "../binding.js";
import { SMALL_ICON_BUTTON } from "../icon-button.js";

/** A list's rows as small labels, each with a Remove button. */
export function chips(binding: Binding, labelOf: (row: Field) => string): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language, store } = kit;
  if (!field.children.length) return null;
  const remove = (row: Field): void => {
    store.host.byId(id)?.focus();
    store.host.announce(language.messages.removed(labelOf(row)));
    binding.edit((edit) => edit.removeRow(row));
  };
  return (
    <ul className="sf:m-0 sf:flex sf:list-none sf:flex-wrap sf:gap-1.5 sf:p-0">
      {field.children.map((row) => (
        <li
          key={row.id}
          className="sf:flex sf:min-h-6 sf:items-center sf:rounded-md sf:bg-muted sf:ps-2 sf:text-sm sf:wrap-anywhere sf:text-foreground sf:not-has-[button]:pe-2 sf:forced-colors:outline"
        >
          <span>{labelOf(row)}</span>
          {!binding.locked && (
            <ui.Button
              {...SMALL_ICON_BUTTON}
              aria-label={language.messages.remove(labelOf(row))}
              onClick={() => remove(row)}
            >
              <Icon name="cross" width={12} height={12} />
            </ui.Button>
          )}
        </li>
      ))}
    </ul>
  );
}
