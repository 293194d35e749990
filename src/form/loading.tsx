"use client";

import type { ReactNode } from "react";
import { waiting } from "../fields/frames.js";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";

/** Holds the fields back until an async `defaultValues` has answered. */
export function WhenLoaded({ children }: { children: ReactNode }): ReactNode {
  const { store, ui, language } = useKit();
  useSignal(store.signal);
  const { messages } = language;
  const { status } = store.given;
  if (status === "ready") return children;
  if (status === "loading") {
    return (
      <div
        role="status"
        className="sf:flex sf:items-center sf:justify-center sf:gap-2 sf:py-8 sf:text-sm sf:text-muted-foreground"
      >
        {waiting(messages.loading)}
      </div>
    );
  }
  const retry = (): void => {
    store.host.holdFocus();
    store.given.load();
  };
  return (
    <ui.Alert variant="destructive">
      <ui.AlertDescription>
        <span>{messages.loadFailed}</span>
        <ui.Button type="button" variant="outline" size="sm" onClick={retry}>
          {messages.retry}
        </ui.Button>
      </ui.AlertDescription>
    </ui.Alert>
  );
}
