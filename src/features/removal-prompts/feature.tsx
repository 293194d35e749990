"use client";

import { useEffect, type ReactNode } from "react";
import {
  inputOf,
  rowNameOf,
  Signal,
  useSignal,
  type FeatureHooks,
  type Field,
  type FormPort,
  type JobKind,
} from "../../feature-api/core.js";
import { feature, onDemand, takeEscape, useKit } from "../../feature-api/web.js";

const QUESTION: JobKind = {};

/** Asks before a row is removed. Anything but a yes keeps it. */
class RemovalPrompts implements FeatureHooks {
  readonly signal = new Signal();
  /** The question that the form itself is asking. */
  asking: { row: Field; answer(yes: boolean): void } | undefined;
  private readonly form: Pick<FormPort, "jobs" | "language">;

  constructor(form: RemovalPrompts["form"]) {
    this.form = form;
  }

  confirmsRemoval(row: Field, remove: () => void): boolean {
    const { jobs, language } = this.form;
    const { confirmRemove } = row.parent!.node.meta;
    if (!confirmRemove) return false;
    if (jobs.of(QUESTION, row).length) return true;
    const job = jobs.start(row, QUESTION);
    job.onCancel = () => this.show(undefined);
    job.run(
      () =>
        confirmRemove === true
          ? new Promise<boolean>((answer) => this.show({ row, answer }))
          : confirmRemove({ value: inputOf(row), label: rowNameOf(row, language) }),
      (yes) => {
        this.show(undefined);
        if (yes === true && !row.removed) remove();
      },
      (error) => console.error("schemaform: a `confirmRemove` threw, so the row stays.", error),
    );
    return true;
  }

  private show(asking: RemovalPrompts["asking"]): void {
    this.asking = asking;
    this.signal.emit();
  }
}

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
