import type { KeepStateOptions } from "react-hook-form";
import type { LiveData } from "../live/live-data.js";
import type { Language } from "../messages/language.js";
import type { Checker } from "../validation/checker.js";
import type { Field } from "../values/tree/field.js";
import type { FormDom } from "./dom/form-dom.js";
import type { AsyncRules } from "./errors/async-rules.js";
import type { ShownErrors } from "./errors/shown-errors.js";
import type { EditOptions, Features, FormStatus } from "./feature-hooks.js";
import type { StoreOptions } from "./options.js";
import type { Signal } from "./signal.js";

/** What the parts of a store share. Each takes the members that it needs, so none of them knows the store. */
export interface FormCore {
  /** The props of the last render that committed. */
  readonly options: StoreOptions;
  readonly language: Language;
  readonly status: Readonly<FormStatus>;
  readonly root: Field;
  readonly live: LiveData;
  readonly dom: FormDom;
  readonly checker: Checker;
  readonly shownErrors: ShownErrors;
  readonly asyncRules: AsyncRules;
  readonly features: Features;
  /** Emits when the errors on screen, or the state of the whole form, have changed. */
  readonly signal: Signal;
  /** Emits when fields have come, gone or moved. */
  readonly structure: Signal;
  /** Makes an edit, and passes on all that follows from it. */
  edit(field: Field, change: () => void, options?: EditOptions): void;
  /** Makes a change that is no edit, such as new values or a save's outcome, and passes it on. */
  update(change: () => void): void;
  /** Goes back to the saved answers, or puts others in by `load`. `loading` says that they are new from the app. */
  reset(keep?: KeepStateOptions, load?: () => void, loading?: boolean): void;
  /** Holds the app's callbacks back until `change` is done. */
  batch(change: () => void): void;
  /** Puts the changes to `shownErrors` on screen, and gives the fields whose errors read otherwise now. */
  showErrors(): Field[];
  setStatus(status: Partial<FormStatus>): void;
}
