"use client";

import type { ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";
import { Icon } from "../ui/icon.js";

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
            <span>{language.translate(success)}</span>
          </div>
        </ui.Alert>
      )}
    </div>
  );
}
