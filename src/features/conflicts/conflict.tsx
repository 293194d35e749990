"use client";

import { useEffect, type ReactNode } from "react";
import { answerInWords } from "../../fields/answer-in-words.js";
import { Binding } from "../../fields/binding.js";
import { useKit } from "../../fields/kit.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { optionLabelOf } from "../../validation/labels.js";
import { computedAt } from "../../values/tree/compute.js";
import { isChooser, type Field } from "../../values/tree/field.js";
import { fixedOptions } from "../../values/tree/options.js";

/** Says what somebody else has saved in a field that is edited here, and offers to take it. */
function Conflict({ field, owner }: { field: Field; owner: Field }): ReactNode {
  const binding = new Binding(field, useKit());
  const { kit, id, label } = binding;
  const { ui, store, language } = kit;
  const { messages } = language;
  const options = store.features.call("optionsOf", field)[0]?.options ?? fixedOptions(field.node);
  const saved = Object.assign(Object.create(field) as Field, field.base, { text: undefined });
  const choices = options.map((option) => ({ ...option, label: optionLabelOf(field, option, language), text: "" }));
  const answer = answerInWords(saved, choices, kit);
  const text = answer ? messages.savedNow(label, answer) : messages.savedBlank(label);
  useEffect(() => store.dom.announce(text), [store, text]);

  const take = (): void => {
    binding.edit(() => store.live.revert(owner));
    if (!store.dom.focus(field)) store.dom.holdFocus();
  };
  return (
    <div
      data-slot="field-conflict"
      className="sf:flex sf:flex-wrap sf:items-center sf:justify-between sf:gap-2 sf:rounded-md sf:bg-muted sf:px-3 sf:py-2 sf:text-sm sf:text-foreground sf:forced-colors:outline"
    >
      <span id={`${id}-note`} className="sf:min-w-0 sf:flex-1 sf:basis-48 sf:wrap-anywhere">
        {text}
      </span>
      {!binding.locked && (
        <ui.Button type="button" variant="outline" size="sm" aria-describedby={`${id}-note`} onClick={take}>
          {messages.useSaved}
        </ui.Button>
      )}
    </div>
  );
}

export class ConflictNotes implements FeatureHooks {
  private readonly form: Pick<FormPort, "options" | "live">;

  constructor(form: Pick<FormPort, "options" | "live">) {
    this.form = form;
  }

  noteOn(field: Field): ReactNode {
    const { options, live } = this.form;
    if (!options.showConflicts || field.node.kind === "union" || computedAt(field)) return undefined;
    // A union's conflict shows on its chooser.
    const owner = isChooser(field) ? field.parent! : field;
    return live.hasConflict(owner) && <Conflict field={field} owner={owner} />;
  }
}
