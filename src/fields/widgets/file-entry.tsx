import type { ReactNode } from "react";
import type { Upload } from "../../state/uploads.js";
import { Icon } from "../../ui/icon.js";
import { sizeInWords } from "../../validation/quantities.js";
import type { Field } from "../../values/field.js";
import { inputOf } from "../../values/input.js";
import { hasKeys } from "../../values/plain.js";
import { removeRow } from "../../values/rows.js";
import { anyText } from "../../values/text.js";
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

function line(binding: Binding, { key, name, size, removeLabel, remove, more }: Line): ReactNode {
  const { ui, language, store } = binding.kit;
  const onClick = (): void => {
    store.page.byId(binding.id)?.focus();
    store.page.announce(language.messages.removed(name));
    remove();
  };
  return (
    <li
      key={key}
      className="sf:flex sf:min-h-8 sf:flex-wrap sf:items-center sf:gap-x-2 sf:rounded-md sf:bg-muted sf:py-0.5 sf:ps-3 sf:pe-1 sf:text-sm sf:text-foreground"
    >
      <span className="sf:min-w-0 sf:flex-1 sf:wrap-anywhere">{name} </span>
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

/** What an answer is called: a file's name, or the end of the address that an upload gave. */
export function fileNameOf(value: unknown): string {
  if (hasKeys(value)) return fileNameOf(value.name ?? value.url ?? "");
  return typeof value === "string" ? (/([^/?#]+)\/?(?:[?#].*)?$/.exec(value)?.[1] ?? value) : anyText(value);
}

/** A file that is an answer. */
export function answeredFile(binding: Binding, entry: Field): ReactNode {
  const { field, kit } = binding;
  const value = kit.store.uploads.fileOf(entry) ?? inputOf(entry);
  const name = fileNameOf(value) || binding.label;
  return line(binding, {
    key: `answer ${entry.id}`,
    name,
    size: value instanceof Blob ? value.size : undefined,
    removeLabel: kit.language.messages.remove(name),
    remove: () => (entry === field ? binding.set(undefined) : binding.edit(() => removeRow(entry))),
  });
}

/** A file on its way, with its progress, or one that did not get there. */
export function unsentFile(binding: Binding, upload: Upload): ReactNode {
  const { ui, language, store } = binding.kit;
  const { messages } = language;
  const { file, fault, progress } = upload;
  const retry = (): void => {
    store.page.byId(binding.id)?.focus();
    store.uploads.send(upload);
  };
  return line(binding, {
    key: `upload ${upload.id}`,
    name: file.name,
    size: file.size,
    removeLabel: fault ? messages.remove(file.name) : messages.cancel(file.name),
    remove: () => store.uploads.remove(upload),
    more: !fault ? (
      <ui.Progress
        value={Math.round(progress * 100)}
        aria-label={messages.uploading(file.name)}
        className="sf:order-last sf:me-2 sf:mb-2 sf:basis-full"
      />
    ) : (
      fault === "failed" && (
        <ui.Button type="button" variant="outline" size="sm" onClick={retry}>
          {messages.retry}
        </ui.Button>
      )
    ),
  });
}
