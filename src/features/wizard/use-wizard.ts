"use client";

import { useSignal } from "../../feature-api/core.js";
import { useStoreFor } from "../../feature-api/web.js";
import { Navigation } from "./navigation.js";
import { stepsOf, type WizardStep } from "./step-titles.js";

/** What `useWizard` returns. */
export interface WizardApi {
  /** The steps that apply now, in order, the review included. */
  steps: WizardStep[];
  /** The open step's index. */
  step: number;
  /** No step applies before the open one. */
  isFirst: boolean;
  /** The open step is the one that submits. */
  isLast: boolean;
  /** `next` is waiting for an async rule or an upload. */
  pending: boolean;
  /** Checks the open step and opens the next. Resolves to whether it did. */
  next(): Promise<boolean>;
  /** Opens the step before, without checking. */
  back(): void;
  /** Opens a step, or the first unfinished one before it. */
  goTo(step: number): void;
}

/** A wizard's state and moves, for navigation of the app's own. Outside the `<SchemaForm>`, pass its `form`. */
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
