import type { ReactNode } from "react";
import { Icon } from "../../ui/icon.js";
import { sizeInWords } from "../../validation/quantities.js";
import type { Field } from "../../values/tree/field.js";
import { inputOf } from "../../values/tree/input.js";
import { removeRow } from "../../values/tree/rows.js";
import { fileNameOf } from "../answer-in-words.js";
import type { Binding } from "../binding.js";
import { SMALL_ICON_BUTTON } from "../icon-button.js";

interface Line {
  key: string;
  name: string;
  size: number | undefined;
  removeLabel: string;
  remove(): void;
  more?: ReactNode;
}

export function fileLine(binding: Binding, { key, name, size, removeLabel, remove, more }: Line): ReactNode {
  const { ui, language, store } = binding.kit;
  const onClick = (): void => {
    store.dom.byId(binding.id)?.focus();
    store.dom.announce(language.messages.removed(name));
    remove();
  };
  return (
    <li
      key={key}
      className="sf:flex sf:min-h-8 sf:flex-wrap sf:items-center sf:gap-x-2 sf:rounded-md sf:bg-muted sf:py-0.5 sf:ps-3 sf:pe-1 sf:text-sm sf:text-foreground"
    >
      <span className="sf:min-w-0 sf:flex-1 sf:wrap-anywhere">{`${name} `}</span>
      {size !== undefined && (
        <span className="sf:shrink-0 sf:pe-1 sf:text-muted-foreground">{sizeInWords(size, language)}</span>
      )}
      {more}
      {!binding.locked && (
        <ui.Button {...SMALL_ICON_BUTTON} aria-label={removeLabel} onClick={onClick}>
          <Icon name="cross" />
        </ui.Button>
      )}
    </li>
  );
}

/** A file that is an answer. */
export function answeredFile(binding: Binding, entry: Field): ReactNode {
  const { field, kit } = binding;
  const value = kit.store.features.call("fileOf", entry)[0] ?? inputOf(entry);
  const name = fileNameOf(value) || binding.label;
  return fileLine(binding, {
    key: `answer ${entry.id}`,
    name,
    size: value instanceof Blob ? value.size : undefined,
    removeLabel: kit.language.messages.remove(name),
    remove: () => (entry === field ? binding.set(undefined) : binding.edit(() => removeRow(entry))),
  });
}
