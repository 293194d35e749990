"use client";

import type { ReactNode } from "react";
import { useKit } from "../../feature-api/web.js";
import { useDraftNotice } from "./use-draft-notice.js";

/** Says what became of the form's draft. */
export function DraftNotice(): ReactNode {
  const kit = useKit();
  const { ui, language } = kit;
  const notice = useDraftNotice(kit);
  if (!notice) return null;
  return (
    <ui.Alert role="status">
      <div className="sf:flex sf:flex-wrap sf:items-center sf:justify-between sf:gap-2">
        <span>{notice.text}</span>
        {notice.discard && (
          <ui.Button type="button" variant="outline" size="sm" onClick={notice.discard}>
            {language.messages.discardDraft}
          </ui.Button>
        )}
      </div>
    </ui.Alert>
  );
}
