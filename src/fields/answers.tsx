"use client";

import type { MouseEvent, ReactNode } from "react";
import { isUnseen } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import { contextOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { optionSource } from "../values/tree/options.js";
import { answerInWords } from "./answer-in-words.js";
import { Binding } from "./binding.js";
import { shownChildren } from "./field-list.js";
import { onShow, useKit, type Kit } from "./kit.js";
import { useChoices } from "./widgets/use-choices.js";

function Answer({ field, changeable }: { field: Field; changeable: boolean }): ReactNode {
  const kit = useKit();
  useFieldSignal(field);
  const { store, language } = kit;
  const { messages } = language;
  const binding = new Binding(field, kit);
  const { offered, choices } = useChoices(binding);
  const answer = answerInWords(field, offered.length || optionSource(field.node) ? choices : [], kit);
  const context = contextOf(field, language);
  const label = context ? messages.inSection(context, binding.label) : binding.label;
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

/** The fields that stand for an answer each, among those that `only` lets through, in the order that the form has them. */
export function answersIn(field: Field, only: Kit["only"]): Field[] {
  if (field.leftOut || isUnseen(field.node) || !onShow(only, field)) return [];
  const empty = field.node.kind !== "union" && (!field.present || !field.children.length);
  if (field.node.widget || (empty && field.segment)) return [field];
  return shownChildren({ field, kit: { only } }).flatMap((child) => [
    ...(child.keyField ? answersIn(child.keyField, only) : []),
    ...answersIn(child, only),
  ]);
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
