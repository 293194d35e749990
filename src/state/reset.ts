import type { KeepStateOptions } from "react-hook-form";
import type { FormPort } from "./form-port.js";

/** Puts other values into the fields by `load`, and starts the form's state afresh but for what `keep` names. */
export function resetForm(form: FormPort, keep: KeepStateOptions, load: () => void, loading: boolean): void {
  const { features, status } = form;
  const keepsAnswers = keep.keepValues === true || keep.keepDirtyValues === true;
  form.submitter.abort();
  if (!keep.keepIsValidating) form.asyncRules.stop();
  form.shownErrors.clear();
  if (!keepsAnswers) for (const { discard } of form.dom.unfinished) discard();
  // Even a base that is as it was may hold a value to show an error for.
  form.root.tree.rebased++;
  form.update(() => {
    load();
    if (!keep.keepTouched) form.validation.clear();
    features.call("resetting", keep);
    if (loading) features.call("loaded", !keepsAnswers);
  });
  form.showErrors();
  form.setStatus({
    submitCount: keep.keepSubmitCount ? status.submitCount : 0,
    isSubmitted: keep.keepIsSubmitted === true && status.isSubmitted,
    isSubmitSuccessful: keep.keepIsSubmitSuccessful === true && status.isSubmitSuccessful,
  });
  if (!keepsAnswers) features.call("reset", loading);
  if (!keep.keepValues) features.call("answered", false);
}
