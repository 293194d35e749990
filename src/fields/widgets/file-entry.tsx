import type { ReactNode } from "react";
import { Icon } from "../../ui/icon.js";
import { sizeInWords } from "../../validation/quantities.js";
import type { Field } from "../../values/field.js";
import { inputOf } from "../../values/input.js";
import { removeRow } from "../../values/rows.js";
import { anyText } from "../../values/text.js";
import type { Bound } from "../binding.js";

/** One chosen file: its name, its size and Remove. */
export function FileEntry({ binding, entry }: Bound & { entry: Field }): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language, store } = kit;
  const value = inputOf(entry);
  const name = anyText(value) || binding.label;

  const remove = (): void => {
    store.page.byId(id)?.focus();
    store.page.announce(language.messages.removed(name));
    if (entry === field) binding.set(undefined);
    else binding.edit(() => removeRow(entry));
  };
  return (
    <li className="sf:flex sf:min-h-8 sf:items-center sf:gap-2 sf:rounded-md sf:bg-muted sf:ps-3 sf:pe-1 sf:text-sm sf:text-foreground">
      <span className="sf:min-w-0 sf:flex-1 sf:py-1 sf:wrap-anywhere">{name} </span>
      {value instanceof Blob && (
        <span className="sf:shrink-0 sf:pe-1 sf:text-muted-foreground">{sizeInWords(value.size, language)}</span>
      )}
      {!binding.locked && (
        <ui.Button
          type="button"
          variant="ghost"
          size="icon-xs"
          aria-label={language.messages.remove(name)}
          onClick={remove}
        >
          <Icon name="cross" />
        </ui.Button>
      )}
    </li>
  );
}
