"use client";

import type { ReactNode } from "react";
import { useSignal } from "../../feature-api/core.js";
import { Icon, retrying, useKit, waiting } from "../../feature-api/web.js";
import { Autosaver } from "./autosaver.js";

/** Saving, Saved or Retry. Its line is always there, so that the form does not jump. */
export function AutosaveStatus(): ReactNode {
  const kit = useKit();
  const { store, language } = kit;
  const { host } = store;
  const autosave = store.use(Autosaver);
  const { messages } = language;
  useSignal(autosave.signal);
  const retry = (): void => {
    host.holdFocus();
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
