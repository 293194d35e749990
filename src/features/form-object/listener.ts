import type { FlatErrors } from "./flat-errors.js";

/** What `useFieldArray` does to a list, done to any list of the same length. A row that it adds is `undefined`. */
export type RowOperation = <Row>(rows: Row[]) => unknown[];

export interface RhfListener {
  /** A person changed a field written by hand. */
  onTyped(name: string): void;
  /** `useFieldArray` changed a list. It returns false if the name is no list's. `apply` tells react-hook-form. */
  onRows(
    name: string,
    values: unknown[],
    operation: RowOperation | undefined,
    apply: (values: unknown[]) => void,
  ): boolean;
  /** `useFieldArray` has added a row, and can focus only the fields written by hand. */
  onFocusWanted(name: string): void;
  /** Fields written by hand have gone, and are to take their values along. */
  onUnmounted(names: string[]): void;
  /** The app set or cleared errors. */
  onErrors(errors: FlatErrors): void;
  /** Every error that the answers have now, shown or not. */
  allErrors(): FlatErrors;
}
