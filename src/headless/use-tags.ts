"use client";

import { useEffect, useRef, useState } from "react";
import { trim } from "../values/text/numbers.js";
import type { BaseBinding } from "./base-binding.js";

interface Tags {
  /** What is typed and is not a tag yet. */
  text: string;
  separator: RegExp;
  change(text: string): void;
  /** Turns this text, or what is typed, into tags. */
  add(text?: string): void;
  /** Turns all that comes before a separator into tags. */
  take(text: string): void;
}

/** The text box of a list of tags. */
export function useTags(binding: BaseBinding): Tags {
  const { field } = binding;
  const { store, language } = binding.kit;
  const [text, setText] = useState("");
  const unfinished = useRef("");

  const change = (next: string): void => setText((unfinished.current = next));
  // A comma may be part of a number, but not with a space after it.
  const separator =
    field.node.kind === "list" && field.node.item.kind === "number" ? /[\t\r\n;]|,\s/ : /[\t\r\n,，、،]/;
  const add = (typed = unfinished.current, rest = ""): void => {
    const tags = typed.split(separator).map(trim).filter(Boolean);
    change(rest);
    if (!tags.length) return;
    binding.edit((edit) => tags.forEach((tag) => edit.typeText(edit.addRow(field), tag)));
    store.host.announce(language.messages.added(tags.join(", ")));
  };
  /** Some keyboards send no key events, so a separator is looked for in the text. */
  const take = (typed: string): void => {
    const parts = typed.split(separator);
    add(parts.slice(0, -1).join("\n"), parts.at(-1));
  };

  // Text that is still in the box at a submit is an answer too.
  useEffect(() => (text ? binding.holdText(add, () => change("")) : undefined));

  return { text, separator, change, add, take };
}
