import { toNestErrors } from "@hookform/resolvers";
import {
  createFormControl,
  get,
  set,
  type Field,
  type FieldError,
  type FieldErrors,
  type FormState,
  type KeepStateOptions,
  type Mode,
} from "react-hook-form";
import { isPlain, type Plain } from "../values/plain.js";

export type FlatErrors = Record<string, FieldError>;
export type RhfMethods = ReturnType<typeof createFormControl<Plain>>["formControl"];

export interface RhfListener {
  /** The app, or a field written by hand, changed a value. `typed` says that a person did. */
  onValue(name: string, typed: boolean): void;
  /** The app set or cleared errors. */
  onErrors(errors: FlatErrors): void;
  /** Every error that the answers have now, shown or not. */
  allErrors(): FlatErrors;
}

const KEEP_STATE: KeepStateOptions = {
  keepErrors: true,
  keepTouched: true,
  keepIsSubmitted: true,
  keepIsSubmitSuccessful: true,
  keepSubmitCount: true,
};

const nest = (errors: FlatErrors): FieldErrors =>
  toNestErrors(errors, { fields: {}, names: [], shouldUseNativeValidation: false });

/** A key named `message` or `type` holds an object, which is what tells it from an error's own. */
function flatten(errors: object, name = "", flat: FlatErrors = {}): FlatErrors {
  const own = errors as Partial<FieldError>;
  const isError = typeof own.message === "string" || typeof own.type === "string";
  if (isError) flat[name] = own as FieldError;
  for (const [key, inner] of Object.entries(errors)) {
    const detail = isError && (key === "ref" || key === "types");
    if (!detail && (isPlain(inner) || Array.isArray(inner)))
      flatten(inner as object, name ? `${name}.${key}` : key, flat);
  }
  return flat;
}

/**
 * The one subscription to react-hook-form, and the only code that touches its underscored parts. Its public
 * `subscribe` copies every value on every key, and it has no public way to set `formState`.
 */
export class RhfBridge {
  readonly methods: RhfMethods;
  private writing = false;
  private mirrored: object;

  constructor(values: Plain, mode: Mode | undefined, listener: RhfListener) {
    this.methods = createFormControl<Plain>({
      defaultValues: values,
      mode: mode ?? "onTouched",
      resolver: (current) => ({ values: current, errors: nest(listener.allErrors()) }) as never,
    }).formControl;
    this.mirrored = this.state.errors;

    this.methods.control._subjects.state.subscribe({
      next: (event) => {
        if (this.writing) return;
        const typed = event.type === "change";
        if (typed || "values" in event) listener.onValue(event.name ?? "", typed);
        if (event.errors && this.state.errors !== this.mirrored)
          listener.onErrors(flatten((this.mirrored = this.state.errors)));
      },
    });
  }

  get state(): FormState<Plain> {
    return this.methods.control._formState;
  }

  get defaults(): Plain {
    return this.methods.control._defaultValues;
  }

  setDefault(name: string, value: unknown): void {
    // `resetDefaultValues` makes a copy, which can then be changed without touching one that the app holds.
    this.write(() => this.methods.resetDefaultValues(this.defaults));
    set(this.defaults, name, value);
    this.write(() => this.methods.resetDefaultValues(this.defaults));
  }

  valueAt(name: string): unknown {
    const values = this.methods.control._formValues;
    return name ? get(values, name) : values;
  }

  private write(action: () => void): void {
    const outer = this.writing;
    this.writing = true;
    try {
      action();
    } finally {
      this.writing = outer;
      this.mirrored = this.state.errors;
    }
  }

  setValue(name: string, value: unknown, shouldDirty: boolean): void {
    this.write(() => this.methods.setValue(name, value, { shouldDirty }));
  }

  /** Replaces every value, and the clean baseline if one is given. With no `keep` the form's state stays as it is. */
  replace(values: Plain, baseline: Plain | undefined, keep?: KeepStateOptions): void {
    const { isSubmitting } = this.state;
    this.write(() => {
      if (baseline) this.methods.resetDefaultValues(baseline, { keepDirty: true, keepIsValid: true });
      this.methods.reset(values, {
        ...(keep ?? KEEP_STATE),
        keepValues: false,
        keepDirtyValues: false,
        keepDefaultValues: true,
        keepFieldsRef: true,
      });
    });
    if (isSubmitting && !keep) this.setState({ isSubmitting });
    // react-hook-form writes a Date into a registered date input as text, which blanks it.
    for (const name of this.registered) {
      const input = get<object, Field | undefined>(this.methods.control._fields, name)?._f?.ref;
      const value = this.valueAt(name);
      if (value instanceof Date && input?.type === "date") (input as HTMLInputElement).valueAsDate = value;
    }
  }

  /** The names of the fields that the app wrote by hand. */
  get registered(): ReadonlySet<string> {
    return this.methods.control._names.mount;
  }

  /** Tells each `useFieldArray` its rows. */
  refreshArrays(): void {
    const { _names, _subjects, _formValues } = this.methods.control;
    for (const name of _names.array) _subjects.array.next({ name, values: _formValues });
  }

  setState(state: Partial<FormState<Plain>>): void {
    this.write(() => this.methods.control._subjects.state.next(state));
  }

  setErrors(errors: FlatErrors): void {
    this.setState({ errors: nest(errors) });
  }

  setTouched(names: readonly string[]): void {
    const touchedFields = {};
    for (const name of names) set(touchedFields, name, true);
    this.setState({ touchedFields });
  }

  addTouched(name: string): void {
    const touchedFields = { ...this.state.touchedFields };
    set(touchedFields, name, true);
    this.setState({ touchedFields });
  }

  /** Works `isValid` out again, if the app reads it. */
  updateValidity(): void {
    void this.methods.control._setValid();
  }
}
