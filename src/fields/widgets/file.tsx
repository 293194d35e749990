"use client";

import { useState, type ChangeEvent, type DragEvent, type ReactNode } from "react";
import { widget } from "../../headless/widget-table.js";
import { Icon } from "../../ui/icon.js";
import { isBlank } from "../../values/tree/blank.js";
import { fileLimitsOf } from "../../values/tree/file-limits.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { fileList } from "./file-entry.js";

const ZONE =
  "sf:relative sf:box-border sf:flex sf:min-h-18 sf:flex-wrap sf:items-center sf:justify-center sf:gap-2 sf:rounded-md sf:border sf:border-dashed " +
  "sf:border-input sf:bg-control sf:p-3 sf:text-sm sf:text-muted-foreground sf:hover:bg-accent sf:has-disabled:opacity-50 " +
  "sf:has-focus-visible:ring-3 sf:has-focus-visible:ring-ring/50 sf:has-focus-visible:outline-1 sf:has-focus-visible:outline-ring " +
  "sf:has-aria-invalid:border-destructive sf:data-over:border-solid sf:data-over:bg-accent";

/** The input covers the zone, unseen. Without JavaScript it shows, since nothing else could name the chosen file. */
const INPUT =
  "sf:absolute sf:inset-0 sf:size-full sf:cursor-pointer sf:opacity-0 sf:noscript:static sf:noscript:h-auto sf:noscript:opacity-100";

function FileWidget({ binding }: Bound): ReactNode {
  const { field, kit, uploads } = binding;
  const { language, store } = kit;
  const [over, setOver] = useState(false);
  const isList = field.node.kind === "list";
  const many = field.node.kind === "list" && !(field.node.files && field.node.max === 1);
  const entries = isList ? field.children : isBlank(field) ? [] : [field];

  const take = (files: FileList | null): void => {
    const taken = [...(files ?? [])].slice(0, many ? undefined : 1);
    if (!taken.length || binding.locked) return;
    if (uploads) return taken.forEach((file) => uploads.add(file));
    if (many) binding.edit((edit) => taken.forEach((file) => edit.addRow(field, file)));
    else binding.set(isList ? taken : taken[0]);
    store.host.announce(language.messages.added(taken.map(({ name }) => name).join(", ")));
    binding.leave();
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  };
  const props = binding.withInputProps({
    ...binding.control(entries.length > 0 && "files"),
    type: "file",
    multiple: many,
    accept: fileLimitsOf(field.node).accept.join(",") || undefined,
    disabled: binding.locked,
    className: INPUT,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      take(event.target.files);
      // Otherwise a file that was removed could not be picked again.
      event.target.value = "";
    },
  });
  return stacked(
    binding,
    <>
      <div
        data-slot="drop-zone"
        className={ZONE}
        aria-disabled={binding.locked || undefined}
        data-over={over ? "" : undefined}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        <input {...props} />
        <Icon name="upload" className="sf:noscript:hidden" />
        <span aria-hidden className="sf:noscript:hidden">
          {many ? language.messages.chooseFiles : language.messages.chooseFile}
        </span>
      </div>
      {fileList(binding, entries)}
    </>,
  );
}

/** The `file` widget. */
export const fileWidget = /* @__PURE__ */ widget(["file"], FileWidget);
