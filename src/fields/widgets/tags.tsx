"use client";

import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from "react";
import { trim } from "../../values/text/numbers.js";
import { textOf } from "../../values/text/text.js";
import { typeText } from "../../values/tree/edit.js";
import { addRow } from "../../values/tree/rows.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { chips } from "./chips.js";
import { widget } from "./table.js";

/** A list of short texts or numbers, typed one at a time. */
function TagsWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language, store } = kit;
  const [text, setText] = useState("");
  const unfinished = useRef("");

  const change = (next: string): void => setText((unfinished.current = next));
  const add = (): void => {
    const tag = trim(unfinished.current);
    change("");
    if (!tag) return;
    binding.edit(() => typeText(addRow(field), tag));
    store.dom.announce(language.messages.added(tag));
  };
  // Text that is still in the box at a submit is an answer too.
  useEffect(() => {
    const typing = { finish: add, discard: () => change("") };
    store.dom.unfinished.add(typing);
    return () => void store.dom.unfinished.delete(typing);
  });

  const props = binding.withInputProps({
    ...binding.control("keys"),
    type: "text",
    value: text,
    readOnly: binding.readOnly,
    placeholder: binding.placeholder,
    enterKeyHint: "enter" as const,
    onChange: (event: ChangeEvent<HTMLInputElement>) => change(event.target.value),
    onKeyDown(event: KeyboardEvent) {
      const separates = event.key === "," && field.node.kind === "list" && field.node.item.kind !== "number";
      if (event.nativeEvent.isComposing || !(separates || (event.key === "Enter" && text))) return;
      event.preventDefault();
      add();
    },
    onBlur: () =>
      store.dom.whenReleased(() => {
        add();
        binding.leave();
      }),
  });
  return stacked(
    binding,
    <>
      <ui.Input {...props} />
      {chips(binding, textOf)}
      <span
        id={`${id}-keys`}
        className={binding.hint || binding.locked ? "sf:sr-only" : "sf:text-sm sf:text-muted-foreground"}
      >
        {language.messages.tagsHint}
      </span>
    </>,
  );
}

/** The `tags` widget. */
export const tagsWidget = /* @__PURE__ */ widget(["tags"], TagsWidget);
