"use client";

import { useEffect, type ReactNode } from "react";
import { optionLabelOf } from "../validation/labels.js";
import type { Field } from "../values/field.js";
import { answerInWords } from "./answer-in-words.js";
import type { Bound } from "./binding.js";

/** Says what somebody else has saved in a field that is edited here, and offers to take it. */
export function Conflict({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui, store, language } = kit;
  const { messages } = language;
  const { options } = store.optionLists.of(field);
  const saved = Object.assign(Object.create(field) as Field, field.base, { text: undefined });
  const choices = options.map((option) => ({ ...option, label: optionLabelOf(field, option, language), text: "" }));
  const answer = answerInWords(saved, choices, kit);
  const text = answer ? messages.savedNow(label, answer) : messages.savedBlank(label);
  useEffect(() => store.page.announce(text), [store, text]);

  const take = (): void => {
    binding.edit(() => store.live.revert(binding.conflict!));
    if (!store.page.focus(field)) store.page.holdFocus();
  };
  return (
    <div
      data-slot="field-conflict"
      className="sf:flex sf:flex-wrap sf:items-center sf:justify-between sf:gap-2 sf:rounded-md sf:bg-muted sf:px-3 sf:py-2 sf:text-sm sf:text-foreground sf:forced-colors:outline"
    >
      <span id={`${id}-conflict`} className="sf:min-w-0 sf:flex-1 sf:basis-48 sf:wrap-anywhere">
        {text}
      </span>
      {!binding.locked && (
        <ui.Button type="button" variant="outline" size="sm" aria-describedby={`${id}-conflict`} onClick={take}>
          {messages.useSaved}
        </ui.Button>
      )}
    </div>
  );
}
