"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useKit } from "../../fields/kit.js";
import { useSignal } from "../../state/signal.js";
import { useLayoutEffect } from "../../ui/react-version.js";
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
  // A `useFieldArray` or `useForm` around this starts to listen only after the draft is in.
  useEffect(() => void (notice === "restored" && store.features.call("repeat")), [notice, store]);
  if (notice === "none") return null;
  const discard = (): void => {
    store.dom.holdFocus();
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
