import type { ReactNode } from "react";
import { feature } from "../../feature-api/core.js";
import { Action, Notice, useNativeKit } from "../../feature-api/native.js";
import { Drafts } from "./drafts.js";
import { showsDraft, useDraftNotice } from "./use-draft-notice.js";

function DraftNotice(): ReactNode {
  const kit = useNativeKit();
  const { text, discard } = useDraftNotice(kit) ?? {};
  return (
    text && (
      <Notice text={text}>{discard && <Action onPress={discard}>{kit.language.messages.discardDraft}</Action>}</Notice>
    )
  );
}

export const drafts = feature({ name: "drafts", State: Drafts, shows: showsDraft, Above: DraftNotice });
