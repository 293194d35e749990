"use client";

import { useEffect, type ComponentType, type ReactNode } from "react";
import {
  answerInWords,
  fixedOptions,
  isChooser,
  isComputed,
  optionLabelOf,
  type BaseBinding,
  type FeatureHooks,
  type FeatureState,
  type Field,
  type FormPort,
} from "../../feature-api/core.js";

/** What somebody else has saved in a field that is edited here, in words, and the way to take it. */
export function useConflict({ field, kit, label }: BaseBinding, owner: Field): { text: string; take(): void } {
  const { store, language } = kit;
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
  return { text, take };
}

/** The state that puts a platform's `Conflict` under each field that has one. */
export const conflictNotes = (Conflict: ComponentType<{ field: Field; owner: Field }>): FeatureState =>
  class implements FeatureHooks {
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
  };
