"use client";

import type { ReactNode } from "react";
import { retrying, waiting } from "../../fields/frames.js";
import { useKit } from "../../fields/kit.js";
import { useSignal } from "../../state/signal.js";
import { Icon } from "../../ui/icon.js";
import { Autosaver } from "./autosaver.js";

/** Saving, Saved or Retry. Its line is always there, so that the form does not jump. */
export function AutosaveStatus(): ReactNode {
  const kit = useKit();
  const { store, language } = kit;
  const { dom } = store;
  const autosave = store.use(Autosaver);
  const { messages } = language;
  useSignal(autosave.signal);
  const retry = (): void => {
    dom.holdFocus();
    autosave.save();
  };
  const said = {
    idle: null,
    saving: waiting(messages.saving),
    saved: (
      <>
        <Icon name="check" />
        <span>{messages.saved}</span>
      </>
    ),
    failed: retrying(messages.saveFailed, retry, kit),
  };
  return (
    <div
      role="status"
      className="sf:flex sf:min-h-8 sf:flex-wrap sf:items-center sf:gap-1.5 sf:text-sm sf:text-muted-foreground"
    >
      {said[autosave.status]}
    </div>
  );
}
