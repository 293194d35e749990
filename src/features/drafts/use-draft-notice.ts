"use client";

import { useState } from "react";
import { useLayoutEffect, useSignal, type BaseKit, type FormPort } from "../../feature-api/core.js";
import { Drafts } from "./drafts.js";
import { DraftKeeper } from "./keeper.js";

/** Keeps the form's draft. It gives what there is to say of it, and the way to discard one that can be. */
export function useDraftNotice({
  store,
  language,
}: BaseKit): { text: string; discard: (() => void) | undefined } | undefined {
  const [keeper] = useState(() => new DraftKeeper(store, store.options.draft!));
  // Storage is read after the first render, which must match the server's.
  useLayoutEffect(() => store.use(Drafts).attach(keeper), [store, keeper]);
  useSignal(keeper.signal);

  const { notice } = keeper;
  const { messages } = language;
  if (notice === "none") return undefined;
  const discard = (): void => {
    store.host.holdFocus();
    keeper.discard();
  };
  return {
    text:
      notice === "restored"
        ? messages.draftRestored
        : notice === "elsewhere"
          ? messages.draftElsewhere
          : messages.draftNotSaving,
    discard: notice === "restored" || notice === "corrupt" ? discard : undefined,
  };
}

/** Each record has a notice of its own. */
export const showsDraft = ({ options }: FormPort): string | undefined => options.draft && `key ${options.draft.key}`;
