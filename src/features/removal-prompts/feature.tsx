"use client";

import { useEffect, type ReactNode } from "react";
import { feature, rowNameOf, useSignal } from "../../feature-api/core.js";
import { onDemand, takeEscape, useKit } from "../../feature-api/web.js";
import { RemovalPrompts } from "./removal-prompts.js";

const useQuestion = /* @__PURE__ */ onDemand(() => import("./question.js"));

/** If the dialog's code cannot be fetched, the browser's own dialog asks. */
function Asking({ row, answer }: NonNullable<RemovalPrompts["asking"]>): ReactNode {
  const kit = useKit();
  const code = useQuestion();
  const name = rowNameOf(row, kit.language);
  useEffect(() => {
    if (code === null) answer(confirm(kit.language.messages.confirmRemove(name)));
  }, [code, answer, kit, name]);
  return code && <code.Question kit={kit} name={name} answer={answer} takeEscape={takeEscape} />;
}

function Prompt(): ReactNode {
  const state = useKit().store.use(RemovalPrompts);
  useSignal(state.signal);
  return state.asking && <Asking {...state.asking} />;
}

/** Enables `confirmRemove`. */
export const removalPrompts = /* @__PURE__ */ feature({
  name: "removalPrompts",
  State: RemovalPrompts,
  shows: () => true,
  Below: Prompt,
});
