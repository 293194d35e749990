import * as rhf from "react-hook-form";
import {
  checkedFields,
  isContainer,
  storedValues,
  type Change,
  type FeatureHooks,
  type Field,
  type FormPort,
  type FormStatus,
  type Write,
} from "../../feature-api/core.js";
import { RhfBridge, type RhfMethods } from "./bridge.js";
import { shownFlatErrors } from "./error-mirror.js";
import { formMethods } from "./form-methods.js";
import { listenTo, readRegistered } from "./take-changes.js";
import { adoptTouched, mirrorTouched } from "./touched.js";
import { WriteBack } from "./write-back.js";

/** Keeps react-hook-form saying what the form says. `take-changes.ts` is the other direction. */
export class Mirror implements FeatureHooks {
  readonly bridge: RhfBridge;
  readonly methods: RhfMethods;
  private readonly store: FormPort;
  private readonly writeBack: WriteBack;

  constructor(store: FormPort) {
    this.store = store;
    this.bridge = new RhfBridge(
      storedValues(store.root),
      store.options.mode,
      listenTo(store, () => this.bridge),
    );
    this.writeBack = new WriteBack(store.root, this.bridge);
    this.methods = formMethods(store, this.bridge);
    if (store.committed) this.catchUp();
    else if (store.status.isLoading) this.statusChanged({ isLoading: true });
    this.validated(store.shownErrors.shown.size > 0);
  }

  /** Copies what has happened to the form before anything asked for its form object. */
  private catchUp(): void {
    const { store, bridge } = this;
    const fields = checkedFields(store.root);
    bridge.batch(() => {
      this.writeBack.write({
        origin: "load",
        fields,
        written: fields,
        renamed: [],
        edited: undefined,
        rebased: true,
        reshaped: false,
        reconfigured: false,
      });
      mirrorTouched(store, bridge);
      this.statusChanged(store.status);
    });
  }

  batch(change: () => void): void {
    this.bridge.batch(change);
  }

  changing({ field, reset }: Write): void {
    const { store, bridge } = this;
    if (!field || isContainer(field.node) || field.key === undefined) adoptTouched(store, bridge);
    // `useFieldArray` mounts its rows afresh when it is told of other ones.
    if (!field && bridge.arrays.size) store.host.keepFocus?.(store.root);
    if (reset && !reset.keep.keepTouched) bridge.setState({ touchedFields: {} });
    if (reset && !reset.keep.keepIsValidating) bridge.setState({ isValidating: false, validatingFields: {} });
  }

  changed(change: Change): void {
    const { store, bridge } = this;
    const { origin, fields, edited, reset, reshaped, reconfigured } = change;
    this.writeBack.write(change);
    if (reshaped && store.validation.touched.size) mirrorTouched(store, bridge);
    // A reset takes the app's own errors away even where no value changes.
    if (fields.length || reconfigured || edited || reset) bridge.updateValidity();
    // A `useFieldArray` or `useForm` around the form starts to listen only after the draft is in.
    if (origin === "draft") store.host.afterRender(() => bridge.repeat());
  }

  validated(errorsChanged: boolean): void {
    if (errorsChanged) this.bridge.setErrors(shownFlatErrors(this.store));
  }

  statusChanged(status: Partial<FormStatus>): void {
    if (status.isValidating === undefined) return this.bridge.setState(status);
    const validatingFields = {};
    for (const field of this.store.asyncRules.checking()) rhf.set(validatingFields, field.name || "root", true);
    this.bridge.setState({ ...status, validatingFields });
    this.bridge.updateValidity();
  }

  touched(field: Field): void {
    this.bridge.addTouched(field.name);
  }

  readControls(): void {
    readRegistered(this.store, this.bridge);
  }

  readsControl(name: string): boolean {
    return this.bridge.registered.has(name);
  }
}
