import { get, type KeepStateOptions } from "react-hook-form";
import {
  eachField,
  hasKeys,
  hasRows,
  isChooser,
  isContainer,
  isEdited,
  sourceOf,
  type Field,
  type FormEditor,
  type FormPort,
} from "../../feature-api/core.js";
import type { RhfBridge } from "./bridge.js";
import { freezeErrors, shownFlatErrors } from "./error-mirror.js";

/** A root that react-hook-form holds under a key may be given either way. */
export const unwrapRoot = ({ segment }: Field, values: unknown): unknown =>
  segment && hasKeys(values) && segment in values ? values[segment] : values;

/** react-hook-form's `reset`: goes back to the base, or makes `given` the base and goes there. */
export function reset(store: FormPort, bridge: RhfBridge, given: unknown, keep: KeepStateOptions = {}): void {
  const { root, shownErrors } = store;
  const { keepValues, keepDirtyValues, keepDefaultValues, keepDirty } = keep;
  const load = ({ live }: FormEditor): void => {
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
  const run = (): void =>
    store.batch(() => {
      const errors = keep.keepErrors && shownFlatErrors(store);
      store.reset(keep, load, given !== undefined && !store.submitter.pending);
      if (errors) freezeErrors(errors, root, shownErrors);
      store.showErrors();
      bridge.updateValidity();
    });
  bridge.keepingValidity(keep.keepIsValid === true, () =>
    keepDirty && !keepDirtyValues && !(keepDefaultValues && given !== undefined) ? bridge.keepingDirty(run) : run(),
  );
}
