import type { Language, Step } from "../../feature-api/core.js";

/** A step that is not skipped. */
export interface WizardStep {
  /** Its index in `steps`. The review's is `steps.length`. */
  index: number;
  /** The translated title. */
  title: string;
  /** The translated description. */
  description: string | undefined;
}

export function stepsOf(
  { route, steps }: { route: readonly number[]; steps: readonly Step[] },
  { translate, messages }: Language,
): WizardStep[] {
  return route.map((index) => {
    const step = steps[index];
    return {
      index,
      title: step ? translate(step.title) : messages.reviewTitle,
      description: step?.description && translate(step.description),
    };
  });
}
