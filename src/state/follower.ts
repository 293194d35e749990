import type { Problem } from "../validation/problem.js";
import type { Field } from "../values/field.js";

/** A feature that follows a form's life, such as a draft or its uploads. */
export interface Follower {
  /** Fields have changed. `edited` is the one that a person or `setValue` changed, if that was the cause. */
  changed?(fields: readonly Field[], edited: Field | undefined): void;
  /** The app has given values that the form had not itself reported. `wiped` says that they took the edits away. */
  loaded?(wiped: boolean): void;
  /** Bases have changed, which may have ended edits. */
  rebased?(): void;
  /** A wizard has opened another step. */
  stepped?(): void;
  /** Work that a submit must wait for. */
  busy?(): Promise<unknown> | undefined;
  /** Reasons of its own to refuse a submit. */
  problems?(): Problem[];
  /** A submit succeeded. `editedSince` says that the answers changed while it ran. */
  submitted?(editedSince: boolean): void;
  /** The form was reset. `loading` says that it was given new values, outside a submit. */
  reset?(loading: boolean): void;
  /** The form has gone from the page. */
  unmounted?(): void;
}
