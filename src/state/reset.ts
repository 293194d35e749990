import type { KeepStateOptions } from "react-hook-form";
import type { FormPort } from "./form-port.js";
import type { FormEditor } from "./write.js";

/** Puts other values into the fields by `load`, and starts the form's state afresh but for what `keep` names. */
export function resetForm(
  form: FormPort,
  keep: KeepStateOptions,
  load: (edit: FormEditor) => void,
  isNews: boolean,
): void {
  const { status } = form;
  const wipes = !keep.keepValues && !keep.keepDirtyValues;
  form.gate.write({ origin: "app", isNews, reset: { keep, wipes } }, (edit) => {
    form.submitter.abort();
    if (isNews) form.given.cancel();
    if (!keep.keepIsValidating) form.asyncRules.stop();
    form.shownErrors.clear();
    // Even a base that is as it was may hold a value to show an error for.
    form.root.tree.rebased++;
    load(edit);
    if (!keep.keepTouched) form.validation.clear();
    form.setStatus({
      submitCount: keep.keepSubmitCount ? status.submitCount : 0,
      isSubmitted: keep.keepIsSubmitted === true && status.isSubmitted,
      isSubmitSuccessful: keep.keepIsSubmitSuccessful === true && status.isSubmitSuccessful,
    });
  });
}
