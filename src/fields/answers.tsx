"use client";

import type { MouseEvent, ReactNode } from "react";
import { useAnswer } from "../headless/use-answer.js";
import type { Field } from "../values/tree/field.js";
import { useKit } from "./kit.js";

function Answer({ field, changeable }: { field: Field; changeable: boolean }): ReactNode {
  const kit = useKit();
  const { store } = kit;
  const { messages } = kit.language;
  const { binding, label, answer } = useAnswer(field, kit);
  const change = (event: MouseEvent): void => {
    event.preventDefault();
    store.summary.reach(field, () => store.host.focus(field, true));
  };
  return (
    <div className="sf:grid sf:grid-cols-[minmax(0,1fr)_auto] sf:items-baseline sf:gap-x-4 sf:border-0 sf:border-t sf:border-solid sf:border-border sf:py-2 sf:@sm:grid-cols-[minmax(0,2fr)_minmax(0,3fr)_auto]">
      <dt className="sf:col-span-2 sf:text-muted-foreground sf:@sm:col-span-1">{label}</dt>
      <dd className={`sf:m-0 sf:whitespace-pre-line ${answer ? "" : "sf:text-muted-foreground"}`}>
        {answer || messages.notAnswered}
      </dd>
      {changeable && (
        <dd className="sf:m-0">
          <a
            href={`#${binding.id}`}
            aria-label={messages.changeAnswer(label)}
            className={`sf:inline-block sf:py-0.5 sf:text-foreground sf:underline sf:underline-offset-4 ${binding.locked ? "sf:invisible" : ""}`}
            hidden={binding.locked}
            onClick={change}
          >
            {messages.change}
          </a>
        </dd>
      )}
    </div>
  );
}

interface AnswerListProps {
  title?: string;
  answers: readonly Field[];
  /** Each has a link back to its field. */
  changeable?: boolean;
}

/** Answers in words, under a heading. */
export function AnswerList({ title, answers, changeable = false }: AnswerListProps): ReactNode {
  if (!answers.length) return null;
  return (
    <div data-slot="review" className="sf:@container sf:text-sm sf:wrap-anywhere">
      {title && <h3 className="sf:m-0 sf:mb-2 sf:text-base sf:font-semibold">{title}</h3>}
      <dl className="sf:m-0">
        {answers.map((field) => (
          <Answer key={field.id} field={field} changeable={changeable} />
        ))}
      </dl>
    </div>
  );
}
