import { isContainer } from "../schema/nodes.js";
import { checkedFields } from "../validation/judge.js";
import { isBlank } from "../values/blank.js";
import { assign, typeText } from "../values/edit.js";
import { isChooser } from "../values/field.js";
import { nearestByName } from "../values/find.js";
import { storedValue } from "../values/input.js";
import { RESERVED } from "../values/names.js";
import { same } from "../values/plain.js";
import { adoptErrors, toFlatErrors } from "./error-mirror.js";
import type { FormStore } from "./form-store.js";
import type { RhfListener } from "./rhf-bridge.js";

/** What reaches a form through react-hook-form itself: `register`, `Controller`, `useFieldArray` and `setError`. */
export const listenTo = (store: FormStore): RhfListener => ({
  onValue(name, typed) {
    const { field } = nearestByName(store.root, name);
    const value = store.bridge.valueAt(field.name);
    if (same(value, storedValue(field) ?? (field.name ? undefined : {}))) return;
    const isText = typed && typeof value === "string" && !isContainer(field.node) && !isChooser(field);
    // Writing a cleaned value back into an input that is being typed in would move its caret.
    store.edit(field, () => (isText ? typeText(field, value) : assign(field, value)), {
      stored: typed && !isChooser(field),
    });
  },

  onErrors(errors) {
    adoptErrors(errors, store.root, store.board);
    store.showErrors();
  },

  allErrors() {
    const { checker, board, root, asyncRules, language } = store;
    const problems = checkedFields(root).flatMap((field) => checker.check(field).problems);
    const errors = toFlatErrors([...problems, ...board.heldProblems()], language);
    // No field has this name, so it counts against `isValid` and shows nowhere.
    if (asyncRules.checking().length || asyncRules.isWaiting()) errors[`${RESERVED}checking`] = { type: "checking" };
    return errors;
  },
});

/** `register` takes a control's own first value, such as a select's first option, and tells nobody. */
export function readRegistered(store: FormStore): void {
  for (const name of store.bridge.registered) {
    const { field, exact } = nearestByName(store.root, name);
    const value = store.bridge.valueAt(name);
    if (exact && !field.edited && !isContainer(field.node) && isBlank(field) && (value || value === 0))
      listenTo(store).onValue(name, true);
  }
}
