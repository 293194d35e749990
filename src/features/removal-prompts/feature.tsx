"use client";

import { useEffect, useRef, type ReactNode } from "react";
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
import { feature, takeEscape, useKit } from "../../feature-api/web.js";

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

function Question({ row, answer }: NonNullable<RemovalPrompts["asking"]>): ReactNode {
  const { ui, store, language } = useKit();
  const { messages } = language;
  const dialog = useRef<HTMLDialogElement>(null);
  const id = store.host.idOf("removal");
  const name = rowNameOf(row, language);
  // Closing it before it is unmounted has the browser give focus back.
  const reply = (yes: boolean): void => (dialog.current!.close?.(), answer(yes));
  useEffect(() => {
    const element = dialog.current!;
    if (!element.showModal) element.open = true;
    else if (!element.open) element.showModal();
    return takeEscape(element, () => reply(false));
  });
  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby={id}
      data-slot="removal-prompt"
      className="sf:m-auto sf:box-border sf:w-[min(22rem,100vw-2rem)] sf:rounded-lg sf:border sf:border-solid sf:border-border sf:bg-popover sf:p-5 sf:text-foreground sf:shadow-lg sf:backdrop:bg-[#0008]"
      onCancel={() => answer(false)}
    >
      <div id={id} className="sf:text-base sf:font-semibold sf:wrap-anywhere">
        {messages.confirmRemove(name)}
      </div>
      <div className="sf:mt-5 sf:flex sf:flex-wrap sf:justify-end sf:gap-2">
        <ui.Button type="button" variant="outline" onClick={() => reply(false)}>
          {messages.keepRow}
        </ui.Button>
        <ui.Button type="button" variant="destructive" onClick={() => reply(true)}>
          {messages.removeRow}
        </ui.Button>
      </div>
    </dialog>
  );
}

function Prompt(): ReactNode {
  const state = useKit().store.use(RemovalPrompts);
  useSignal(state.signal);
  return state.asking && <Question {...state.asking} />;
}

/** A question before a row is removed, by `confirmRemove`. */
export const removalPrompts = /* @__PURE__ */ feature({
  name: "removalPrompts",
  State: RemovalPrompts,
  shows: () => true,
  Below: Prompt,
});
