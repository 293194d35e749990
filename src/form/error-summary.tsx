"use client";

import { useState, type MouseEvent, type ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { contextOf, labelOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";

/** Past this many, the rest are behind a button: nobody reads a thousand links, and they are slow to draw. */
const LISTED = 25;

export function SummaryView({ automatic }: { automatic: boolean }): ReactNode {
  const { store, ui, language } = useKit("<ErrorSummary>");
  useSignal(store.signal);
  useSignal(store.summary.signal);
  const [expanded, setExpanded] = useState<readonly Field[]>();
  const { host, shownErrors, root, summary } = store;
  const { messages } = language;
  const ofForm = root.node.widget ? [] : shownErrors.messagesAt(root);
  const fields = summary.fields.filter((field) => shownErrors.shown.has(field));
  if ((automatic && summary.placed > 0) || (!ofForm.length && !fields.length)) return null;

  const id = host.idOf("summary");
  const listed = expanded === summary.fields ? fields : fields.slice(0, LISTED);
  const showAll = (): void => {
    setExpanded(summary.fields);
    host.afterRender(() => host.byId(host.idOf("summary"))?.querySelectorAll("a")[LISTED]?.focus());
  };
  const textOf = (field: Field, labelled: boolean): string => {
    const text = shownErrors
      .messagesAt(field)
      .reduce((all, next) => `${all}${/[.!?。؟]$/.test(all) ? "" : "."} ${next}`);
    const context = [contextOf(field, language), labelled && labelOf(field, language)].filter(Boolean).join(", ");
    return context ? messages.inSection(context, text) : text;
  };
  const texts = listed.map((field) => textOf(field, false));
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  const entry = (field: Field, index: number): ReactNode => {
    const go = (event: MouseEvent): void => {
      event.preventDefault();
      // A field in a section that has not been added is reached by way of that section.
      summary.reach(field, () => field.lineage.some((each) => host.focus(each, each !== field)));
    };
    return (
      <li key={field.id}>
        <a
          href={`#${host.idOf(field)}`}
          className="sf:inline-block sf:align-top sf:text-foreground sf:no-underline sf:underline-offset-4 sf:hover:underline"
          onClick={go}
        >
          {counts.get(texts[index]!) === 1 ? texts[index] : textOf(field, true)}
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
        {listed.length > 0 && <ul className="sf:m-0 sf:list-none sf:p-0 sf:leading-6">{listed.map(entry)}</ul>}
        {listed.length < fields.length && (
          <ui.Button type="button" variant="outline" size="sm" onClick={showAll}>
            {messages.showAll(fields.length)}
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
