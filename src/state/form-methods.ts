import { get } from "react-hook-form";
import { checkedFields } from "../validation/judge.js";
import { displayOf } from "../validation/problem.js";
import { assign } from "../values/edit.js";
import { eachField, type Field } from "../values/field.js";
import { findField, nearestByName } from "../values/find.js";
import { storedValue, storedValues } from "../values/input.js";
import { load } from "../values/load.js";
import { unwrapRoot } from "./baseline.js";
import type { FormStore } from "./form-store.js";
import type { RhfMethods } from "./rhf-bridge.js";

/**
 * react-hook-form's methods. Several of them work only on registered fields, and ours are not registered, since that
 * costs time for each. Those are done here instead, with the same meaning.
 */
export function formMethods(store: FormStore): RhfMethods {
  const { bridge, board, timing, page, root } = store;
  const rhf = bridge.methods;
  const nearest = (name: string): Field => nearestByName(root, name).field;

  const setFocus: RhfMethods["setFocus"] = (name, options) => {
    const field = displayOf(nearest(name));
    const focus = (): void => {
      if (!page.focus(field, true)) rhf.setFocus(name, options);
      else if (options?.shouldSelect) (page.elementOf(field) as Partial<HTMLInputElement> | null)?.select?.();
    };
    store.wizard.reach(field, () => page.afterRender(focus));
  };

  const trigger: RhfMethods["trigger"] = async (names, options) => {
    const tops = names === undefined ? [root] : [names].flat().map(nearest);
    const fields = (): Field[] => tops.flatMap(checkedFields);
    for (const field of fields()) board.release(field);
    await timing.check(fields, () => [...fields(), ...tops.flatMap((top) => top.lineage.slice(1))]);
    const failing = fields().filter((field) =>
      board.problemsAt(displayOf(field)).some((problem) => problem.field === field),
    );
    if (options?.shouldFocus && failing[0]) page.focus(displayOf(page.inOrder(failing)[0]!));
    bridge.updateValidity();
    return !failing.length;
  };

  return {
    ...rhf,
    setFocus,
    trigger,

    setValue(name, value, options) {
      const field = findField(root, name);
      if (!field) return rhf.setValue(name, value, options);
      store.edit(field, () => assign(field, value), { shouldDirty: options?.shouldDirty === true });
      if (options?.shouldTouch) timing.touch(field);
      if (options?.shouldValidate) void trigger(name);
    },

    setError(name, error, options) {
      rhf.setError(findField(root, name)?.name ?? name, error);
      if (options?.shouldFocus) setFocus(name);
    },

    reset(values, keep) {
      store.reset(unwrapRoot(root, typeof values === "function" ? values(storedValues(root)) : values), keep);
    },

    resetField(name, options = {}) {
      const field = findField(root, name);
      if (!field) return;
      load(field, options.defaultValue ?? get(bridge.defaults, field.name), "fresh");
      if (options.defaultValue !== undefined) {
        bridge.setDefault(field.name, storedValue(field));
        store.baseline.given = unwrapRoot(root, bridge.defaults);
      }
      const fields: Field[] = [];
      eachField(field, (each) => void fields.push(each));
      if (!options.keepTouched) timing.clear(fields);
      if (!options.keepError) for (const each of fields) board.unsee(each);
      store.flush(field, { shouldDirty: !options.keepDirty });
      timing.mirrorTouched();
    },

    handleSubmit: (onValid, onInvalid) => async (event) => {
      event?.preventDefault?.();
      let result: unknown;
      const outcome = await store.submitter.submit(async ({ output }) => {
        result = await onValid(output as never, event);
        return { success: true };
      }, false);
      if (outcome === "refused") await onInvalid?.(bridge.state.errors, event);
      return result as never;
    },
  };
}
