import { get, set, type Field, type FormState, type Mode } from "react-hook-form";
import * as rhf from "react-hook-form";
import { same, type Plain } from "../../feature-api/core.js";
import { dirtyOnly } from "./dirty-only.js";
import { flatten, nest, type FlatErrors } from "./flat-errors.js";
import type { RhfListener, RowOperation } from "./listener.js";

export type RhfMethods = ReturnType<typeof rhf.createFormControl<Plain>>["formControl"];

type Control = RhfMethods["control"];
type StateEvent = Parameters<Control["_subjects"]["state"]["next"]>[0];

const ABOUT_EVENT = new Set(["name", "type", "values"]);

/**
 * The only code that touches react-hook-form's underscored parts. It has no public way to set `formState`, or values
 * without a reset, and its `subscribe` copies every value on every key.
 *
 * Every event passes through here. While the form is changing they are held back, so that the app's callbacks find it
 * settled, and what they do to it is heard like any other call.
 */
export class RhfBridge {
  readonly methods: RhfMethods;
  /** An event has been sent. */
  hasSpoken = false;
  private readonly control: Control;
  private readonly differs: Control["_getDirty"];
  private readonly listener: RhfListener;
  private readonly deliver: (event: StateEvent) => void;
  /** Set during a call of our own, whose events are no news to us. */
  private intercept: ((event: StateEvent) => void) | undefined;
  private held: StateEvent[] | undefined;
  /** Fields whose text cannot be read. Their value is `undefined`, so react-hook-form may take them for clean. */
  private unread: readonly string[] = [];
  private validityKept = false;

  constructor(values: Plain, mode: Mode | undefined, listener: RhfListener) {
    this.methods = rhf.createFormControl<Plain>({
      defaultValues: values,
      mode: mode ?? "onTouched",
      resolver: (current) => ({ values: current, errors: nest(listener.allErrors()) }) as never,
    }).formControl;
    const control = (this.control = this.methods.control);
    this.differs = control._getDirty;
    const { _removeUnmounted, _setFieldArray, _subjects } = control;
    this.listener = listener;
    this.deliver = _subjects.state.next;

    _subjects.state.next = (event) => (this.intercept ? this.intercept(event) : this.hear(event));
    control._getDirty = (...args) => this.differs(...args) || this.unread.length > 0;
    // Its own drops the rows that are 0, "" or false.
    control._getFieldArray = <Row>(name: string) => [...((this.valueAt(name) as Row[] | undefined) || [])];
    control._removeUnmounted = () => {
      const leaving = [...control._names.unMount].filter((name) => this.registered.has(name));
      if (!leaving.length) return;
      this.write(_removeUnmounted);
      listener.onUnmounted(leaving.filter((name) => !this.registered.has(name)));
    };
    // Each change is made in two calls, of which only the second says what it is.
    control._setFieldArray = (name, rows = [], method, args, ...rest) => {
      if (!method || !args) return;
      const call = method as unknown as (list: unknown[], a: unknown, b: unknown) => unknown[] | undefined;
      const operation: RowOperation = (list) => call(list, args.argA, args.argB) ?? list;
      const apply = (values: unknown[]): void => {
        // The hook has kept this very array for its `fields`.
        rows.splice(0, rows.length, ...(values as typeof rows));
        this.write(() => (_setFieldArray(name, rows), _setFieldArray(name, rows, method, args, ...rest)));
      };
      if (!listener.onRows(name, [...rows], "argA" in args ? operation : undefined, apply)) {
        apply([...rows]);
        listener.onTyped(name);
      }
      const wanted = control._names.focus?.replace(/\.$/, "");
      if (wanted) listener.onFocusWanted(wanted);
    };
  }

  get state(): FormState<Plain> {
    return this.control._formState;
  }

  /** Reads a part of the state as `useForm`'s own `formState` does, which has that part kept up to date from then on. */
  watchState(key: PropertyKey): unknown {
    const { _formState, _proxyFormState, _defaultValues } = this.control;
    if (key === "defaultValues") return _defaultValues;
    if (key in _formState) Reflect.set(_proxyFormState, key, "all");
    return Reflect.get(_formState, key);
  }

  /** The names of the fields that the app wrote by hand. */
  get registered(): ReadonlySet<string> {
    return this.control._names.mount;
  }

  /** The names of the lists that have a `useFieldArray`. */
  get arrays(): ReadonlySet<string> {
    return this.control._names.array;
  }

  valueAt(name: string): unknown {
    const values = this.control._formValues;
    return name ? get(values, name) : values;
  }

  /** Holds events back until `change` is done. */
  batch(change: () => void): void {
    if (this.held) return change();
    const held: StateEvent[] = (this.held = []);
    try {
      change();
    } finally {
      this.held = undefined;
      for (const name of this.unread) set(this.state.dirtyFields, name, true);
      this.state.isDirty ||= this.unread.length > 0;
      for (const event of held) {
        // The state may have moved on, and an event would put it back.
        for (const key in event)
          if (!ABOUT_EVENT.has(key)) (event as Plain)[key] = (this.state as unknown as Plain)[key];
        this.hasSpoken = true;
        this.deliver(event);
      }
    }
  }

  private hold(event: StateEvent): void {
    for (const [key, value] of Object.entries(event))
      if (!ABOUT_EVENT.has(key)) (this.state as unknown as Plain)[key] = value;
    this.batch(() => this.held!.push({ ...event }));
  }

  private hear(event: StateEvent): void {
    this.batch(() => {
      this.hold(event);
      if (event.errors) this.listener.onErrors(flatten(this.state.errors));
      // Older versions keep an event's type in the state, and repeat it whenever they send that, errors and all.
      else if (event.type === "change" && event.name) this.listener.onTyped(event.name);
    });
  }

  /** Makes a call of our own. */
  write(call: () => void, intercept = (event: StateEvent): void => this.hold(event)): void {
    this.batch(() => {
      const outer = this.intercept;
      this.intercept = intercept;
      try {
        call();
      } finally {
        this.intercept = outer;
      }
    });
  }

  /** `reset` is the one way to the defaults and to the dirty fields that every version has. This undoes all else that it does. */
  private resetAside(values: Plain, keepDefaultValues: boolean): StateEvent {
    const { control } = this;
    const [names, flags] = [control._names, { ...control._state, mount: true }];
    let outcome: StateEvent = {};
    this.write(
      () => this.methods.reset(values, { keepValues: true, keepErrors: true, keepDefaultValues }),
      (event) => (outcome = event),
    );
    control._names = names;
    control._state = flags;
    return outcome;
  }

  setDefaults(values: Plain): void {
    this.resetAside(values, false);
    this.setState({ defaultValues: this.control._defaultValues });
  }

  setDefault(name: string, value: unknown): void {
    set(this.control._defaultValues, name, value);
  }

  updateDirty(): void {
    const { dirtyFields } = this.resetAside(this.control._formValues, true);
    this.setState({ dirtyFields: dirtyOnly(dirtyFields ?? {}), isDirty: this.differs() });
  }

  setUnread(names: readonly string[]): void {
    if (same(names, this.unread)) return;
    this.unread = names;
    this.setState({ dirtyFields: this.state.dirtyFields, isDirty: this.differs() });
  }

  /** Makes a change that leaves `isDirty` and `dirtyFields` as they are. */
  keepingDirty(change: () => void): void {
    const { isDirty, dirtyFields } = this.state;
    const copy = dirtyOnly(dirtyFields);
    this.batch(() => {
      change();
      this.setState({ isDirty, dirtyFields: copy });
    });
  }

  /** Makes a change after which `isValid` is not worked out again, if `keeps` says so. */
  keepingValidity(keeps: boolean, change: () => void): void {
    this.validityKept = keeps;
    try {
      change();
    } finally {
      this.validityKept = false;
    }
  }

  /** `typed` tells `watch` that a person made the change. */
  setValue(name: string, value: unknown, shouldDirty: boolean, typed: boolean): void {
    this.write(
      () => this.methods.setValue(name, value, { shouldDirty }),
      (event) => this.hold(typed && "values" in event && event.name === name ? { ...event, type: "change" } : event),
    );
    // It leaves a missing key missing, and then counts that as a difference from the defaults.
    if (value === undefined) set(this.control._formValues, name, value);
  }

  /** Replaces every value. The controls and lists written by hand are told only if they have `changed`, so that the others keep their text and ids. */
  setValues(values: Plain, changed: (name: string) => boolean): void {
    const { _formValues: current, _fields, _names, _state, _subjects } = this.control;
    const before = { ...current };
    _state.mount = true;
    for (const key in current) delete current[key];
    Object.assign(current, values);

    for (const name of this.registered) {
      const [old, value] = [get(before, name), get(values, name)] as unknown[];
      const input = get<object, Field | undefined>(_fields, name)?._f?.ref;
      // A row that has gone may still be registered.
      const parent: unknown = name.includes(".") ? get(values, name.slice(0, name.lastIndexOf("."))) : values;
      if (
        this.arrays.has(name) ||
        typeof parent !== "object" ||
        !parent ||
        (Array.isArray(parent) && value === undefined)
      )
        continue;
      if (!changed(name) && (same(old, value) || (typeof old === "string" && typeof value !== "string"))) {
        if (old !== undefined) set(current, name, old);
        continue;
      }
      this.write(
        () => this.methods.setValue(name, value),
        () => undefined,
      );
      // react-hook-form writes a Date into a registered date input as text, which blanks it.
      if (value instanceof Date && input?.type === "date") (input as HTMLInputElement).valueAsDate = value;
    }
    const lengthIn = (source: Plain, name: string): unknown => get<Plain, unknown[] | undefined>(source, name)?.length;
    for (const name of this.arrays)
      if (changed(name) || lengthIn(before, name) !== lengthIn(values, name))
        _subjects.array.next({ name, values: current });
    this.hold({ name: undefined, type: undefined, values: { ...current } });
    // The whole state renders the component that called `watch`.
    if (_names.watchAll || _names.watch.size) this.setState(this.state);
  }

  /** Tells everything again, for the hooks that began to listen after it was first told. */
  repeat(): void {
    const { _formValues, _subjects } = this.control;
    for (const name of this.arrays) _subjects.array.next({ name, values: _formValues });
    this.setState(this.state);
  }

  setState(state: Partial<FormState<Plain>>): void {
    this.hold(Object.fromEntries(Object.entries(state).filter(([key]) => !ABOUT_EVENT.has(key))));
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
    if (!this.validityKept) void this.control._setValid();
  }
}
