import type { ReactNode } from "react";
import { fileNameOf } from "../../headless/answer-in-words.js";
import { Icon } from "../../ui/icon.js";
import { sizeInWords } from "../../validation/quantities.js";
import type { Field } from "../../values/tree/field.js";
import { inputOf } from "../../values/tree/input.js";
import type { Binding } from "../binding.js";
import { SMALL_ICON_BUTTON } from "../icon-button.js";

interface Line {
  key?: string;
  name: string;
  size: number | undefined;
  removeLabel: string;
  remove(): void;
  /** Shown in place of the name. */
  content?: ReactNode;
  more?: ReactNode;
}

export function fileLine(binding: Binding, { key, name, size, removeLabel, remove, content, more }: Line): ReactNode {
  const { ui, language, store } = binding.kit;
  const onClick = (): void => {
    store.host.focus(binding.field);
    store.host.announce(language.messages.removed(name));
    remove();
  };
  return (
    <li
      key={key}
      className="sf:flex sf:min-h-8 sf:flex-wrap sf:items-center sf:gap-x-2 sf:rounded-md sf:bg-muted sf:py-0.5 sf:ps-3 sf:pe-1 sf:text-sm sf:text-foreground"
    >
      <span className="sf:min-w-0 sf:flex-1 sf:wrap-anywhere">{content || `${name} `}</span>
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

/** A file that is a value. */
function answeredFile(binding: Binding, entry: Field): ReactNode {
  const { field, kit } = binding;
  const value = binding.uploads?.fileOf(entry) ?? inputOf(entry);
  const name = fileNameOf(value) || binding.label;
  const Preview = field.node.meta.preview && kit.views.Preview;
  return fileLine(binding, {
    content: Preview && <Preview field={field} file={value} name={name} />,
    key: `answer ${entry.id}`,
    name,
    size: value instanceof Blob ? value.size : undefined,
    removeLabel: kit.language.messages.remove(name),
    remove: () => (entry === field ? binding.set(undefined) : binding.edit((edit) => edit.removeRow(entry))),
  });
}

/** The list of a field's files: these `entries`, and those that are still being uploaded. */
export function fileList(binding: Binding, entries: readonly Field[]): ReactNode {
  const { PendingFile } = binding.kit.views;
  const { pending = [] } = binding.uploads ?? {};
  if (!entries.length && !(pending.length && PendingFile)) return undefined;
  return (
    <ul id={`${binding.id}-files`} className="sf:m-0 sf:grid sf:list-none sf:gap-1.5 sf:p-0">
      {entries.map((entry) => answeredFile(binding, entry))}
      {PendingFile &&
        pending.map((upload) => (
          <PendingFile key={upload.id} field={binding.field} kit={binding.kit} upload={upload} />
        ))}
    </ul>
  );
}
