import * as rhf from "react-hook-form";
import { isContainer } from "../../schema/nodes.js";
import { tooOld } from "../../state/check-peers.js";
import type { Changes, FeatureHooks, FormStatus } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import type { SchemaFormApi } from "../../state/options.js";
import { Signal } from "../../state/signal.js";
import type { Field } from "../../values/tree/field.js";
import { findField } from "../../values/tree/find.js";
import { storedValues } from "../../values/tree/input.js";
import { RhfBridge, type RhfMethods } from "./bridge.js";
import { shownFlatErrors } from "./error-mirror.js";
import { formMethods } from "./form-methods.js";
import { listenTo, readRegistered } from "./take-changes.js";
import { adoptTouched, mirrorTouched } from "./touched.js";
import { WriteBack } from "./write-back.js";

/** Keeps react-hook-form saying what the form says. `take-changes.ts` is the other direction. */
export class FormObject implements FeatureHooks {
  readonly bridge: RhfBridge;
  readonly methods: RhfMethods;
  /** Emits when the form object has a new `formState`. */
  readonly signal = new Signal();
  /** What `useForm` has made of `methods`. */
  api: SchemaFormApi | undefined;
  private readonly store: FormPort;
  private readonly writeBack: WriteBack;

  constructor(store: FormPort) {
    if (!rhf.createFormControl) tooOld("react-hook-form", "7.55");
    this.store = store;
    this.bridge = new RhfBridge(
      storedValues(store.root),
      store.options.mode,
      listenTo(store, () => this.bridge),
    );
    this.writeBack = new WriteBack(store.root, this.bridge);
    this.methods = formMethods(store, this.bridge);
    if (store.status.isLoading) this.statusChanged({ isLoading: true });
  }

  formObject(): SchemaFormApi | undefined {
    return this.api;
  }

  batch(change: () => void): void {
    this.bridge.batch(change);
  }

  changing(edited: Field | undefined): void {
    const { store, bridge } = this;
    if (!edited || isContainer(edited.node) || edited.key === undefined) adoptTouched(store, bridge);
    // `useFieldArray` mounts its rows afresh when it is told of other ones.
    if (!edited && bridge.arrays.size) keepFocus(store);
  }

  written(changes: Changes): void {
    const { store, bridge } = this;
    this.writeBack.write(changes);
    if (changes.reshaped && store.validation.touched.size) mirrorTouched(store, bridge);
  }

  changed(): void {
    this.bridge.updateValidity();
  }

  errorsChanged(): void {
    this.bridge.setErrors(shownFlatErrors(this.store));
  }

  statusChanged(status: Partial<FormStatus>): void {
    this.bridge.setState(status);
  }

  touched(field: Field): void {
    this.bridge.addTouched(field.name);
  }

  checking(answered: boolean): void {
    const validatingFields = {};
    const checking = this.store.asyncRules.checking();
    for (const field of checking) rhf.set(validatingFields, field.name || "root", true);
    this.bridge.setState({ isValidating: checking.length > 0, validatingFields });
    if (answered) this.bridge.updateValidity();
  }

  resetting(keep: rhf.KeepStateOptions): void {
    if (!keep.keepValues && !keep.keepDirtyValues) this.writeBack.rewriteAll();
    this.bridge.setState({
      ...(!keep.keepTouched && { touchedFields: {} }),
      ...(!keep.keepIsValidating && { isValidating: false, validatingFields: {} }),
    });
  }

  /** A reset takes the app's own errors away even where no answer changes. */
  reset(): void {
    this.bridge.updateValidity();
  }

  readControls(): void {
    readRegistered(this.store, this.bridge);
  }

  readsControl(name: string): boolean {
    return this.bridge.registered.has(name);
  }

  repeat(): void {
    this.bridge.repeat();
  }
}

/** Gives focus and the caret back to the field that has them now, should the next render replace its control. */
function keepFocus({ dom, root }: FormPort): void {
  const control = dom.focused as HTMLInputElement | null | undefined;
  const field = control?.name && control.form === dom.form ? findField(root, control.name) : undefined;
  if (!control || !field) return;
  const { selectionStart, selectionEnd } = control;
  dom.afterRender(() => {
    if (control.isConnected || field.removed || !dom.focus(field) || typeof selectionStart !== "number") return;
    (dom.elementOf(field) as Partial<HTMLInputElement> | null)?.setSelectionRange?.(selectionStart, selectionEnd);
  });
}
