"use client";

import type { ReactNode } from "react";
import { Navigation } from "./navigation.js";
import { useSignal } from "../../feature-api/core.js";
import { AnswerList, answersIn, useKit } from "../../feature-api/web.js";
import { stepsOf } from "./step-titles.js";

/** Every answer in words, under its step, each with a link back to its field. */
export function Review(): ReactNode {
  const { store } = useKit();
  useSignal(store.structure);
  const wizard = store.use(Navigation);
  const partition = wizard.plan.partition!;
  return stepsOf(wizard, store.language)
    .filter(({ index }) => index < wizard.steps.length)
    .map(({ index, title }) => (
      <AnswerList key={index} title={title} answers={answersIn(store.root, [{ partition, group: index }])} changeable />
    ));
}
