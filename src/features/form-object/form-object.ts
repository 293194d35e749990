import * as rhf from "react-hook-form";
import {
  Signal,
  stores,
  tooOld,
  type FeatureHooks,
  type FormPort,
  type FormStore,
  type SchemaFormApi,
} from "../../feature-api/core.js";
import { Mirror } from "./mirror.js";
import { standInFor } from "./stand-in.js";

/** A form's form object, which is made when it is first used. Most forms never use theirs. */
export class FormObject implements FeatureHooks {
  /** Emits when the form object has been made, or has a new `formState`. */
  readonly signal = new Signal();
  /** What `useForm` has made of the mirror's methods. */
  api: SchemaFormApi | undefined;
  made: Mirror | undefined;
  private readonly store: FormPort;
  private kept: SchemaFormApi | undefined;

  constructor(store: FormPort) {
    if (!rhf.createFormControl) tooOld("react-hook-form", "7.55");
    this.store = store;
  }

  get mirror(): Mirror {
    if (this.made) return this.made;
    this.store.features.add((this.made = new Mirror(this.store)));
    stores.set(this.made.methods.control, this.store as FormStore);
    // This may be during a render, which must not update another component.
    queueMicrotask(() => this.api ?? this.signal.emit());
    return this.made;
  }

  /** A form object that costs nothing until it is used. */
  get standIn(): SchemaFormApi {
    return (this.kept ??= standInFor(this.store, () => this.mirror));
  }

  formObject(): SchemaFormApi {
    return this.api ?? this.standIn;
  }
}
