import { placeFailure, showErrors, type FormPort, type SubmitResult } from "../../feature-api/core.js";
import { loadEcho } from "./load-echo.js";

/**
 * Puts a reply that the page was rendered with into a form that is not on it yet, as after a post without JavaScript.
 * It tells nobody, and returns what is left to do once the form is there.
 */
export function restoreResult(store: FormPort, result: SubmitResult): (() => void) | undefined {
  const { root, shownErrors, submitter, summary } = store;
  submitter.previous = result;
  if (result.success) {
    submitter.success = result.message;
    return undefined;
  }
  store.gate.write({ origin: "load", inRender: true }, (edit) => loadEcho(edit, root, result.values));
  const problems = placeFailure(root, result);
  for (const problem of problems) shownErrors.hold(problem);
  shownErrors.reword(store.language);
  // Nothing can move focus on a page without JavaScript, so even one error gets a summary.
  summary.fields = [...shownErrors.shown.keys()].filter((field) => field.parent).sort((a, b) => a.id - b.id);
  return () => {
    for (const problem of problems) if (!shownErrors.heldProblems().includes(problem)) shownErrors.hold(problem);
    showErrors(store, true);
    const show = (): void => {
      store.features.call("reveal", summary.fields);
      summary.show(summary.fields);
    };
    if (!store.features.any("reveal", summary.fields, show)) show();
  };
}
