import type { KeepStateOptions } from "react-hook-form";
import type { Editor } from "../live/editor.js";
import type { LiveData } from "../live/live-data.js";
import type { Field } from "../values/tree/field.js";
import type { Job } from "./job.js";

/** Who or what changes a form's values. A `handler` is an `onEdit`, and a `load` is anything from the props or a server. */
export type Origin = "user" | "app" | "load" | "draft" | "handler";

/** Where the user is in a wizard: the open step, and the first one with a value that could not be stored. */
export interface Bookmark {
  step?: number | undefined;
  lost?: number | undefined;
}

/** A request to change a form's values. */
export interface Write {
  origin: Origin;
  /** The one field that is written to. */
  field?: Field | undefined;
  /** The job whose result this is. */
  job?: Job | undefined;
  /** The user acted through the app's own markup: an `addon`, an `input` that it registered, or a named `button`. */
  via?: "addon" | "input" | "button";
  /** react-hook-form has the value already. */
  mirrored?: boolean;
  /** react-hook-form's option of this name. Default true. */
  shouldDirty?: boolean;
  /** It brings values that the form had not itself reported. */
  isNews?: boolean;
  /** Set for a reset, with react-hook-form's list of what stays. `wipes` says that the edits go. */
  reset?: { keep: KeepStateOptions; wipes: boolean };
  /** Where a draft was left. */
  bookmark?: Bookmark | undefined;
  /** It is made during a render, so it is passed on when that commits. */
  inRender?: boolean;
}

/** What a write may do. */
export type FormEditor = Editor & { live: LiveData };

/** A write that has been made, with all that followed from it. */
export interface Change extends Write {
  /** The field that was edited, if the write was an edit. A button speaks for its own press alone, so it makes none. */
  edited: Field | undefined;
  /** The fields whose value, rows or visibility changed. */
  fields: readonly Field[];
  /** Those of them whose value or rows changed. */
  written: readonly Field[];
  renamed: readonly Field[];
  /** Fields have come, gone or moved. */
  reshaped: boolean;
  /** Some field has another saved value. */
  rebased: boolean;
  /** The schema, the language or a feature's settings are new. */
  reconfigured: boolean;
}

/** The gate, as the parts of a form see it. */
export interface WriteGate {
  /** Changes values and passes on all that follows, unless the write is stale or not allowed. Returns whether it did. */
  write(write: Write, change: (edit: FormEditor) => void): boolean;
  /** Runs a task once the write in hand has been passed on, so that no code finds the form half changed. */
  after(task: () => void): void;
  /** Says that something the form was waiting for has come. A write says so by itself, once, at its end. */
  settle(): void;
}
