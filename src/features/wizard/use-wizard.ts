"use client";

import { useSignal, useStoreFor } from "../../feature-api/core.js";
import { Navigation } from "./navigation.js";
import { stepsOf, type WizardStep } from "./step-titles.js";

/** What `useWizard` returns. */
export interface WizardApi {
  /** The steps that apply now, in order, the review included. */
  steps: WizardStep[];
  /** The open step's index. */
  step: number;
  /** Whether the open step is the first. */
  isFirst: boolean;
  /** Whether the open step is the one that submits. */
  isLast: boolean;
  /** Whether `next` is waiting for async validation or an upload. */
  pending: boolean;
  /** Validates the open step and opens the next one. Resolves to whether it did. */
  next(): Promise<boolean>;
  /** Opens the previous step, without validating. */
  back(): void;
  /** Opens a step, or the first unfinished one before it. */
  goTo(step: number): void;
}

/** Returns a multi-step form's state and navigation. Outside the `<SchemaForm>`, pass its `form`. */
export function useWizard(form?: { control: object }): WizardApi {
  const store = useStoreFor("useWizard()", form);
  const wizard = store.use(Navigation);
  useSignal(wizard.signal);
  const { index, route, isLast, pending, next, back, goTo } = wizard;
  return {
    steps: stepsOf(wizard, store.language),
    step: index,
    isFirst: index === (route[0] ?? 0),
    isLast,
    pending,
    next,
    back,
    goTo,
  };
}
