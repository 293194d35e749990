import { get, type KeepStateOptions } from "react-hook-form";
import { isContainer } from "../../schema/nodes.js";
import { hasRows, isEdited } from "../../values/content.js";
import { eachField, isChooser, type Field } from "../../values/field.js";
import { sourceOf } from "../../values/input.js";
import { hasKeys } from "../../values/plain.js";
import type { FormStore } from "../form-store.js";
import { freezeErrors, shownProblems, toFlatErrors } from "./error-mirror.js";

/** A root that react-hook-form holds under a key may be given either way. */
export const unwrapRoot = ({ segment }: Field, values: unknown): unknown =>
  segment && hasKeys(values) && segment in values ? values[segment] : values;

/** Puts other values into the fields by `load`, and starts the form's state afresh but for what `keep` names. */
export function resetForm(store: FormStore, keep: KeepStateOptions, load: () => void, loading = false): void {
  const { bridge, board, root, page, timing, followers } = store;
  const keepsAnswers = keep.keepValues === true || keep.keepDirtyValues === true;
  bridge.batch(() => {
    const errors = keep.keepErrors && toFlatErrors(shownProblems(board), store.language);
    store.submitter.abort();
    if (!keep.keepIsValidating) store.asyncRules.stop();
    board.clear();
    if (!keepsAnswers) for (const { discard } of page.unfinished) discard();
    if (!keepsAnswers) store.writeBack.rewriteAll();
    // Even a base that is as it was may hold a value to show an error for.
    root.tree.rebased++;
    store.update(() => {
      load();
      if (!keep.keepTouched) timing.clear();
      for (const follower of followers) if (loading) follower.loaded?.(!keepsAnswers);
    });
    if (errors) freezeErrors(errors, root, board);
    store.showErrors();

    const { submitCount, isSubmitted, isSubmitSuccessful } = bridge.state;
    bridge.setState({
      submitCount: keep.keepSubmitCount ? submitCount : 0,
      isSubmitted: keep.keepIsSubmitted === true && isSubmitted,
      isSubmitSuccessful: keep.keepIsSubmitSuccessful === true && isSubmitSuccessful,
      ...(!keep.keepTouched && { touchedFields: {} }),
      ...(!keep.keepIsValidating && { isValidating: false, validatingFields: {} }),
    });
    bridge.updateValidity();
    if (!keepsAnswers) for (const follower of followers) follower.reset?.(loading);
    if (!keep.keepValues) store.reportValues();
  });
}

/** react-hook-form's `reset`: goes back to the base, or makes `given` the base and goes there. */
export function reset(store: FormStore, given: unknown, keep: KeepStateOptions = {}): void {
  const { bridge, live, root } = store;
  const { keepValues, keepDirtyValues, keepDefaultValues, keepDirty } = keep;
  const load = (): void => {
    const previous = sourceOf(root);
    // A value that was set without `shouldDirty` is not a dirty one. A row's place says nothing of that.
    eachField(root, (field) => {
      if (
        keepDirtyValues &&
        !keepValues &&
        !isContainer(field.node) &&
        field.key !== undefined &&
        !isChooser(field) &&
        isEdited(field) &&
        !get(bridge.state.dirtyFields, field.name)
      )
        live.revert(field);
      return keepDirtyValues === true && !hasRows(field);
    });
    live.load(given ?? previous, keepValues ? "all" : keepDirtyValues ? "edits" : "none");
    if (keepDefaultValues && given !== undefined) live.load(previous, "all");
  };
  const run = (): void => resetForm(store, keep, load, given !== undefined && !store.submitter.pending);
  bridge.keepingValidity(keep.keepIsValid === true, () =>
    keepDirty && !keepDirtyValues && !(keepDefaultValues && given !== undefined) ? bridge.keepingDirty(run) : run(),
  );
}
