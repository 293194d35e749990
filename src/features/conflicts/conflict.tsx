"use client";

import { useEffect, type ReactNode } from "react";
import {
  fixedOptions,
  isChooser,
  isComputed,
  optionLabelOf,
  type FeatureHooks,
  type Field,
  type FormPort,
} from "../../feature-api/core.js";
import { answerInWords, Binding, useKit } from "../../feature-api/web.js";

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
  useEffect(() => store.host.announce(text), [store, text]);

  const take = (): void => {
    // The saved value is not one that the user entered, so it runs no `onEdit`.
    store.gate.write({ origin: "app", field }, ({ live }) => live.revert(owner));
    if (!store.host.focus(field)) store.host.holdFocus();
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
    if (!options.showConflicts || field.node.kind === "union" || isComputed(field)) return undefined;
    // A union's conflict shows on its chooser.
    const owner = isChooser(field) ? field.parent! : field;
    return live.hasConflict(owner) && <Conflict field={field} owner={owner} />;
  }
}
