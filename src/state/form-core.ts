import type { KeepStateOptions } from "react-hook-form";
import type { LiveData } from "../live/live-data.js";
import type { Language } from "../messages/language.js";
import type { Checker } from "../validation/checker.js";
import type { Field } from "../values/tree/field.js";
import type { AsyncRules } from "./errors/async-rules.js";
import type { ShownErrors } from "./errors/shown-errors.js";
import type { Features, FormStatus } from "./feature-hooks.js";
import type { Host } from "./host.js";
import type { Jobs } from "./jobs.js";
import type { StoreOptions } from "./options.js";
import type { SaveQueue } from "./saves/save-queue.js";
import type { Signal } from "./signal.js";
import type { FormEditor, WriteGate } from "./write.js";

/** What the parts of a store share. Each takes the members that it needs, so none of them knows the store. */
export interface FormCore {
  /** The props of the last render that committed. */
  readonly options: StoreOptions;
  readonly language: Language;
  readonly status: Readonly<FormStatus>;
  readonly root: Field;
  /** What can be read of the saved values. Changing them takes a write. */
  readonly live: Pick<LiveData, "hasConflict" | "reviewConflicts" | "isSaving" | "parent">;
  readonly host: Host;
  readonly gate: WriteGate;
  readonly jobs: Jobs;
  readonly saves: SaveQueue;
  readonly checker: Checker;
  readonly shownErrors: ShownErrors;
  readonly asyncRules: AsyncRules;
  readonly features: Features;
  /** Emits when the errors on screen, or the state of the whole form, have changed. */
  readonly signal: Signal;
  /** Emits when fields have come, gone or moved. */
  readonly structure: Signal;
  /** Emits after every write, and when a job ends. */
  readonly settled: Signal;
  /** Goes back to the saved values, or puts others in by `load`. `isNews` says that they are new from the app. */
  reset(keep?: KeepStateOptions, load?: (edit: FormEditor) => void, isNews?: boolean): void;
  /** Holds the app's callbacks back until `change` is done. */
  batch(change: () => void): void;
  /** Puts the changes to `shownErrors` on screen, and gives the fields whose errors read otherwise now. */
  showErrors(): Field[];
  setStatus(status: Partial<FormStatus>): void;
}
