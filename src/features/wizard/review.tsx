"use client";

import type { MouseEvent, ReactNode } from "react";
import { answerInWords } from "../../fields/answer-in-words.js";
import { Binding } from "../../fields/binding.js";
import { useKit } from "../../fields/kit.js";
import { useChoices } from "../../fields/widgets/use-choices.js";
import { useFieldSignal, useSignal } from "../../state/signal.js";
import { contextOf } from "../../validation/labels.js";
import type { Field } from "../../values/tree/field.js";
import { optionSource } from "../../values/tree/options.js";
import { Navigation } from "./navigation.js";
import { stepsOf } from "./step-titles.js";

function Answer({ field }: { field: Field }): ReactNode {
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
    store.summary.reach([field], () => store.dom.focus(field, true));
  };
  return (
    <div className="sf:grid sf:grid-cols-[minmax(0,1fr)_auto] sf:items-baseline sf:gap-x-4 sf:border-0 sf:border-t sf:border-solid sf:border-border sf:py-2 sf:@sm:grid-cols-[minmax(0,2fr)_minmax(0,3fr)_auto]">
      <dt className="sf:col-span-2 sf:text-muted-foreground sf:@sm:col-span-1">{label}</dt>
      <dd className={`sf:m-0 sf:whitespace-pre-line ${answer ? "" : "sf:text-muted-foreground"}`}>
        {answer || messages.notAnswered}
      </dd>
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
    </div>
  );
}

/** Every answer in words, under its step, each with a link back to its field. */
export function Review(): ReactNode {
  const { store } = useKit();
  useSignal(store.structure);
  const { root } = store;
  const wizard = store.use(Navigation);
  const partition = wizard.plan.partition!;

  const answersOn = (step: number): Field[] => {
    const answers: Field[] = [];
    const visit = (field: Field): void => {
      if (!partition.shows(field, step)) return;
      const empty = field.node.kind !== "union" && (!field.present || !field.children.length);
      if (field.node.widget || (empty && field.segment)) answers.push(field);
      else
        for (const child of partition.divides(field.node) ? partition.childrenIn(field, step) : field.children)
          [child.keyField, child].forEach((part) => part && visit(part));
    };
    visit(root);
    return answers;
  };
  return stepsOf(wizard, store.language).map(({ index, title }) => {
    const answers = index < wizard.steps.length ? answersOn(index) : [];
    return (
      answers.length > 0 && (
        <div key={index} data-slot="review" className="sf:@container sf:text-sm sf:wrap-anywhere">
          <h3 className="sf:m-0 sf:mb-2 sf:text-base sf:font-semibold">{title}</h3>
          <dl className="sf:m-0">
            {answers.map((field) => (
              <Answer key={field.id} field={field} />
            ))}
          </dl>
        </div>
      )
    );
  });
}
