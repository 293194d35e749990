"use client";

import type { ChangeEvent, ClipboardEvent, CompositionEvent, KeyboardEvent, ReactNode } from "react";
import { useTags } from "../../headless/use-tags.js";
import { widget } from "../../headless/widget-table.js";
import { textOf } from "../../values/text/text.js";
import { optionSource } from "../../values/tree/options.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { chips } from "./chips.js";
import { withPasted } from "./text-props.js";
import { useChoices } from "./use-choices.js";

function Suggestions({ binding }: Bound): ReactNode {
  const { offered, picked } = useChoices(binding);
  return (
    <datalist id={`${binding.id}-suggestions`}>
      {offered.map(
        (choice) =>
          !choice.disabled &&
          !picked.includes(choice) && <option key={choice.text} value={String(choice.value)} label={choice.label} />,
      )}
    </datalist>
  );
}

/** A list of short texts or numbers, typed one at a time. */
function TagsWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language, store } = kit;
  const { text, separator, change, add, take } = useTags(binding);

  const props = binding.withInputProps({
    ...binding.control("keys"),
    type: "text",
    list: optionSource(field.node) && `${id}-suggestions`,
    value: text,
    readOnly: binding.readOnly,
    placeholder: binding.placeholder,
    enterKeyHint: "enter" as const,
    onChange: ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>) =>
      ((nativeEvent as InputEvent).isComposing ? change : take)(target.value),
    onCompositionEnd: (event: CompositionEvent<HTMLInputElement>) => take(event.currentTarget.value),
    // A browser would paste a line break as a space.
    onPaste(event: ClipboardEvent<HTMLInputElement>) {
      const pasted = event.clipboardData.getData("text/plain");
      if (!separator.test(pasted) || binding.locked) return;
      event.preventDefault();
      add(withPasted(event.currentTarget, pasted));
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.nativeEvent.isComposing || event.key !== "Enter" || !text) return;
      event.preventDefault();
      add();
    },
    onBlur: () =>
      store.host.whenReleased(() => {
        add();
        binding.leave();
      }),
  });
  return stacked(
    binding,
    <>
      <ui.Input {...props} />
      {props.list && <Suggestions binding={binding} />}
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
