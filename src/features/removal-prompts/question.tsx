"use client";

import { useEffect, useRef, type ReactNode } from "react";
import type { Kit } from "../../feature-api/web.js";

interface QuestionProps {
  kit: Kit;
  /** What the row is called. */
  name: string;
  answer(yes: boolean): void;
  takeEscape(element: HTMLElement, close: () => void): () => void;
}

export function Question({ kit: { ui, store, language }, name, answer, takeEscape }: QuestionProps): ReactNode {
  const { messages } = language;
  const dialog = useRef<HTMLDialogElement>(null);
  const id = store.host.idOf("removal");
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
