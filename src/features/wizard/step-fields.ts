"use client";

import { useMemo } from "react";
import { answersIn, useSignal, type BaseKit, type Field } from "../../feature-api/core.js";
import { Navigation } from "./navigation.js";
import { stepsOf, type WizardStep } from "./step-titles.js";

/** Each step with the fields that stand for its answers. */
export function useReview({ store }: BaseKit): (WizardStep & { answers: Field[] })[] {
  useSignal(store.structure);
  const wizard = store.use(Navigation);
  const partition = wizard.plan.partition!;
  return stepsOf(wizard, store.language)
    .filter(({ index }) => index < wizard.steps.length)
    .map((step) => ({ ...step, answers: answersIn(store.root, [{ partition, group: step.index }]) }));
}

/** The kit for the fields of one step. */
export function useStepKit(kit: BaseKit, step: number): BaseKit {
  const { partition } = kit.store.use(Navigation).plan;
  return useMemo(() => ({ ...kit, only: partition ? [{ partition, group: step }] : [] }), [kit, partition, step]);
}
