"use client";

import type { ReactNode } from "react";
import { retrying, waiting } from "../fields/frames.js";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";
import { Icon } from "../ui/icon.js";

/** Saving, Saved or Retry. Its line is always there, so that the form does not jump. */
export function AutosaveStatus(): ReactNode {
  const kit = useKit();
  const { store, language } = kit;
  const { autosave, page } = store;
  const { messages } = language;
  useSignal(autosave.signal);
  const retry = (): void => {
    page.holdFocus();
    autosave.save();
  };
  const said = {
    idle: null,
    saving: waiting(messages.saving),
    saved: (
      <>
        <Icon name="check" />
        {messages.saved}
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

/** What a successful submit said. */
export function SuccessMessage(): ReactNode {
  const { store, ui, language } = useKit();
  useSignal(store.signal);
  const { success } = store.submitter;
  // A live region is heard only if it was there before its text.
  return (
    <div aria-live="polite" className="sf:empty:absolute">
      {success && (
        <ui.Alert role="status">
          <div className="sf:flex sf:gap-2">
            <Icon name="check" className="sf:mt-0.5 sf:shrink-0" />
            {language.translate(success)}
          </div>
        </ui.Alert>
      )}
    </div>
  );
}
