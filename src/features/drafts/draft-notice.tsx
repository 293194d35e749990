"use client";

import { useState, type ReactNode } from "react";
import { useSignal } from "../../feature-api/core.js";
import { useKit, useLayoutEffect } from "../../feature-api/web.js";
import { Drafts } from "./drafts.js";
import { DraftKeeper } from "./keeper.js";

/** Keeps the form's draft, and says what became of it. */
export function DraftNotice(): ReactNode {
  const { store, ui, language } = useKit();
  const [keeper] = useState(() => new DraftKeeper(store, store.options.draft!));
  // Storage is read after the first render, which must match the server's.
  useLayoutEffect(() => store.use(Drafts).attach(keeper), [store, keeper]);
  useSignal(keeper.signal);

  const { notice } = keeper;
  const { messages } = language;
  if (notice === "none") return null;
  const discard = (): void => {
    store.host.holdFocus();
    keeper.discard();
  };
  return (
    <ui.Alert role="status">
      <div className="sf:flex sf:flex-wrap sf:items-center sf:justify-between sf:gap-2">
        <span>
          {notice === "restored"
            ? messages.draftRestored
            : notice === "elsewhere"
              ? messages.draftElsewhere
              : messages.draftNotSaving}
        </span>
        {(notice === "restored" || notice === "corrupt") && (
          <ui.Button type="button" variant="outline" size="sm" onClick={discard}>
            {messages.discardDraft}
          </ui.Button>
        )}
      </div>
    </ui.Alert>
  );
}
