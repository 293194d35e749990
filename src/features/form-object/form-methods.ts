import {
  checkedFields,
  displayOf,
  eachField,
  findField,
  isChooser,
  nearestByName,
  sourceOf,
  storedValues,
  type Field,
  type FormPort,
  type Plain,
} from "../../feature-api/core.js";
import type { RhfBridge, RhfMethods } from "./bridge.js";
import { freezeErrors, shownFlatErrors } from "./error-mirror.js";
import { reset, unwrapRoot } from "./reset.js";
import { dropValue, takeValue } from "./take-changes.js";
import { adoptTouched, mirrorTouched } from "./touched.js";

/** The fields under one that have a control, or are one. */
function controlsIn(top: Field): Field[] {
  const fields: Field[] = [];
  eachField(top, (field) => {
    if (field.node.widget) fields.push(field);
    return !field.node.widget;
  });
  return fields;
}

/**
 * react-hook-form's methods. Ours are not registered fields, since that costs time for each, so every method that
 * changes a value or needs a registered field is done here, with the same meaning.
 */
export function formMethods(store: FormPort, bridge: RhfBridge): RhfMethods {
  const { shownErrors, validation, host, root, gate } = store;
  const rhf = bridge.methods;

  const setFocus: RhfMethods["setFocus"] = (name, options) => {
    const nearest = nearestByName(root, name);
    if (!nearest.exact && nearest.field === root) return rhf.setFocus(name, options);
    const field = displayOf(nearest.field);
    const focus = (): void => {
      if (!host.focus(field, true, options?.shouldSelect)) rhf.setFocus(name, options);
    };
    store.summary.reach(field, focus);
  };

  const trigger: RhfMethods["trigger"] = async (names, options) => {
    const tops = names === undefined ? [root] : [names].flat().flatMap((name) => findField(root, name) ?? []);
    const fields = (): Field[] => tops.flatMap(checkedFields);
    for (const field of fields()) shownErrors.release(field);
    await validation.check(fields, () => [...fields(), ...tops.flatMap((top) => top.lineage.slice(1))]);
    const failing = fields().filter((field) =>
      shownErrors.problemsAt(displayOf(field)).some((problem) => problem.field === field),
    );
    if (options?.shouldTouch) for (const field of tops.flatMap(controlsIn)) validation.touch(field);
    for (const name of options?.shouldTouch ? [names ?? []].flat() : [])
      if (!findField(root, name)) bridge.addTouched(name);
    if (options?.shouldFocus && failing[0]) {
      const first = displayOf(host.inOrder(failing)[0]!);
      if (!host.focus(first)) store.summary.reach(first, () => host.focus(first));
    }
    bridge.updateValidity();
    return !failing.length;
  };

  const setValue: RhfMethods["setValue"] = (name, value, options) =>
    bridge.batch(() => {
      const field = findField(root, name);
      if (!field) {
        bridge.write(() => rhf.setValue(name, value, { ...options, shouldValidate: false }));
        takeValue(store, bridge, name);
      } else {
        gate.write({ origin: "app", field, shouldDirty: options?.shouldDirty === true }, (edit) =>
          edit.assign(field, value),
        );
        if (options?.shouldTouch) for (const each of controlsIn(field)) validation.touch(each);
      }
      if (options?.shouldValidate) void trigger(name);
    });

  const setError: RhfMethods["setError"] = (name, error, options) => {
    rhf.setError(findField(root, name)?.name ?? name, error);
    if (options?.shouldFocus) setFocus(name);
  };

  /** Takes fields' errors and touched state away, around a change to their answers. */
  const forgetting = (
    tops: Field[],
    keep: { keepError?: boolean; keepTouched?: boolean; keepDirty?: boolean },
    change: () => void,
  ): void =>
    bridge.batch(() => {
      const fields: Field[] = [];
      for (const top of tops) eachField(top, (field) => void fields.push(field));
      const errors = keep.keepError && shownFlatErrors(store);
      const kept =
        errors && Object.entries(errors).filter(([name]) => fields.includes(nearestByName(root, name).field));
      adoptTouched(store, bridge);
      if (keep.keepDirty) bridge.keepingDirty(change);
      else change();
      if (!keep.keepTouched) {
        validation.clear(fields);
        mirrorTouched(store, bridge);
      }
      for (const field of fields) shownErrors.unsee(field);
      if (kept) freezeErrors(Object.fromEntries(kept), root, shownErrors);
      store.showErrors();
      bridge.updateValidity();
    });

  const unregister: RhfMethods["unregister"] = (given, options = {}) => {
    const names = given === undefined ? [...bridge.registered] : [given].flat();
    forgetting(
      names.flatMap((name) => findField(root, name) ?? []),
      options,
      () => {
        bridge.write(() => rhf.unregister(names, { ...options, keepError: true }));
        for (const name of names) {
          const field = findField(root, name);
          if (!options.keepValue) dropValue(store, bridge, name, options.keepDefaultValue);
          else if (field && !options.keepDefaultValue)
            gate.write({ origin: "load" }, ({ live }) => live.load(undefined, "all", field));
        }
      },
    );
  };

  const handleSubmit: RhfMethods["handleSubmit"] = (onValid, onInvalid) => async (event) => {
    event?.preventDefault?.();
    let result: unknown;
    const outcome = await store.submitter.submit(
      async (_, { output }) => {
        result = await onValid(output as never, event);
        return { success: true };
      },
      { rebase: false },
    );
    if (outcome === "refused") await onInvalid?.(bridge.state.errors, event);
    return result as never;
  };

  // `Controller`, `useFieldArray` and `<Form>` call these on the control.
  Object.assign(rhf.control, { setError, unregister, handleSubmit });
  // These only read the values and the state, or tell the bridge what they do.
  const { control, register, watch, subscribe, getValues, getErrors, getFieldState, clearErrors } = rhf;
  return {
    ...{ control, register, watch, subscribe, getValues, getErrors, getFieldState, clearErrors },
    ...{ setFocus, trigger, setValue, setError, unregister, handleSubmit },

    setValues(values, options) {
      const given = typeof values === "function" ? values(storedValues(root)) : values;
      bridge.batch(() => Object.entries(given).forEach(([name, value]) => setValue(name, value, options)));
    },

    reset(values, keep) {
      const given: unknown = typeof values === "function" ? values(storedValues(root)) : values;
      reset(store, bridge, unwrapRoot(root, given ?? undefined), keep);
    },

    resetDefaultValues(values, { keepDirty, keepIsValid = false } = {}) {
      const change = (): void =>
        void gate.write({ origin: "load" }, ({ live }) => live.load(unwrapRoot(root, values), "all"));
      bridge.keepingValidity(keepIsValid, () => (keepDirty ? bridge.keepingDirty(change) : change()));
    },

    resetField(name, options = {}) {
      const found = findField(root, name);
      if (!found) return;
      const { defaultValue } = options;
      // A tag has no answer of its own, only the branch that it chooses.
      const field = isChooser(found) ? found.parent! : found;
      const given = field === found ? defaultValue : { ...(sourceOf(field) as Plain), [found.key!]: defaultValue };
      forgetting([field], options, () =>
        gate.write({ origin: "app", field }, ({ live }) =>
          defaultValue === undefined ? live.revert(field) : live.load(given, "none", field),
        ),
      );
    },
  };
}
