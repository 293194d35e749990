import {
  checkedFields,
  Field,
  findField,
  isBlank,
  isChooser,
  isContainer,
  isEdited,
  nearestByName,
  RESERVED,
  rowNodeOf,
  same,
  storedValue,
  type Editor,
  type FormPort,
} from "../../feature-api/core.js";
import type { RhfBridge } from "./bridge.js";
import { adoptErrors, toFlatErrors } from "./error-mirror.js";
import type { RhfListener, RowOperation } from "./listener.js";

/** Takes the value that react-hook-form has under a name into the nearest field. */
export function takeValue(store: FormPort, bridge: RhfBridge, name: string): void {
  const { field } = nearestByName(store.root, name);
  const value = bridge.valueAt(field.name);
  if (same(value, storedValue(field) ?? (field.name ? undefined : {})) && !field.unreadable) return;
  const isText = typeof value === "string" && !isContainer(field.node) && !isChooser(field);
  // Writing a cleaned value back into an input that is being typed in would move its caret.
  store.gate.write({ origin: "user", via: "input", field, mirrored: !isChooser(field) }, (edit) =>
    isText ? edit.typeText(field, value) : edit.assign(field, value),
  );
}

/** Takes a field's answer away, and unless `keepsBase` also what a reset would bring back. */
export function dropValue(store: FormPort, bridge: RhfBridge, name: string, keepsBase = false): void {
  const field = findField(store.root, name);
  if (!field || isChooser(field)) return takeValue(store, bridge, name);
  store.gate.write({ origin: "app", field }, (edit) =>
    keepsBase ? edit.assign(field, undefined) : edit.live.load(undefined, "none", field),
  );
}

/** Does to our rows what `useFieldArray` did to its values, so that each takes along all that it carries. */
function operate(edit: Editor, list: Field, values: readonly unknown[], operation: RowOperation): void {
  const before = list.children;
  const slots = operation([...before]);
  const rows = values.map((value, index) => {
    const slot = slots[index];
    if (slot instanceof Field) return slot;
    // `update` puts another value in a row's place.
    if (values.length !== before.length) return edit.createRow(list, rowNodeOf(list.node)!, value);
    edit.put(before[index]!, value);
    return before[index]!;
  });
  edit.changeRows(list, rows);
}

/** What reaches a form through react-hook-form itself: `register`, `Controller`, `useFieldArray` and `setError`. */
export const listenTo = (store: FormPort, bridge: () => RhfBridge): RhfListener => ({
  onTyped: (name) => takeValue(store, bridge(), name),

  onRows(name, values, operation, apply) {
    const list = findField(store.root, name);
    if (list?.node.kind !== "list") return false;
    const change = (edit: Editor): void => {
      if (operation) operate(edit, list, values, operation);
      else edit.assign(list, values);
      apply(list.children.map((row) => storedValue(row)));
    };
    return store.gate.write({ origin: "user", via: "input", field: list, mirrored: true }, change);
  },

  onFocusWanted(name) {
    const field = findField(store.root, name);
    if (field) store.host.afterRender(() => store.host.focus(field, true));
  },

  onUnmounted(names) {
    for (const name of names) dropValue(store, bridge(), name);
  },

  onErrors(errors) {
    adoptErrors(errors, store.root, store.shownErrors);
    store.showErrors();
  },

  allErrors() {
    const { checker, shownErrors, root, asyncRules, language } = store;
    const problems = checkedFields(root).flatMap(checker.problemsOf);
    const errors = toFlatErrors([...problems, ...shownErrors.heldProblems()], language);
    // No field has this name, so it counts against `isValid` and shows nowhere.
    if (asyncRules.checking().length || asyncRules.isWaiting()) errors[`${RESERVED}checking`] = { type: "checking" };
    return errors;
  },
});

/** `register` takes a control's own first value, such as a select's first option, and tells nobody. */
export function readRegistered(store: FormPort, bridge: RhfBridge): void {
  for (const name of bridge.registered) {
    const { field, exact } = nearestByName(store.root, name);
    const value = bridge.valueAt(name);
    if (exact && !isEdited(field) && !isContainer(field.node) && isBlank(field) && (value || value === 0))
      takeValue(store, bridge, name);
  }
}
