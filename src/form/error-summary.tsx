"use client";

import type { MouseEvent, ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useSummary, type SummaryEntry } from "../headless/use-summary.js";
import { useLayoutEffect } from "../ui/react-version.js";

export function SummaryView({ automatic }: { automatic: boolean }): ReactNode {
  const kit = useKit("<ErrorSummary>");
  const { ui, store, language } = kit;
  const { host, summary } = store;
  const { messages } = language;
  const { ofForm, entries, total, expand } = useSummary(kit);
  if ((automatic && summary.placed > 0) || (!ofForm.length && !total)) return null;

  const id = host.idOf("summary");
  const showAll = (): void => {
    expand();
    host.afterRender(() => host.byId(id)?.querySelectorAll("a")[entries.length]?.focus());
  };
  const entry = ({ field, text, reach }: SummaryEntry): ReactNode => {
    const go = (event: MouseEvent): void => {
      event.preventDefault();
      reach();
    };
    return (
      <li key={field.id}>
        <a
          href={`#${host.idOf(field)}`}
          className="sf:inline-block sf:align-top sf:text-foreground sf:no-underline sf:underline-offset-4 sf:hover:underline"
          onClick={go}
        >
          {text}
        </a>
      </li>
    );
  };
  return (
    // Focus has the title read, and the alert the rest. An alert that also had focus would be read twice.
    <ui.Alert id={id} variant="destructive" tabIndex={-1} role="group" aria-labelledby={`${id}-title`}>
      <ui.AlertTitle id={`${id}-title`}>{messages.summaryTitle}</ui.AlertTitle>
      <ui.AlertDescription key={summary.showings} role="alert" aria-atomic={false}>
        {ofForm.map((message) => (
          <div key={message}>{message}</div>
        ))}
        {entries.length > 0 && <ul className="sf:m-0 sf:list-none sf:p-0 sf:leading-6">{entries.map(entry)}</ul>}
        {entries.length < total && (
          <ui.Button type="button" variant="outline" size="sm" onClick={showAll}>
            {messages.showAll(total)}
          </ui.Button>
        )}
      </ui.AlertDescription>
    </ui.Alert>
  );
}

/** Renders the summary of errors here, in place of at the top of the form. */
export function ErrorSummary(): ReactNode {
  const { store } = useKit("<ErrorSummary>");
  useLayoutEffect(() => store.summary.place(), [store]);
  return <SummaryView automatic={false} />;
}
