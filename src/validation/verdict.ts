import type { FieldNode } from "../schema/nodes.js";
import type { Field } from "../values/tree/field.js";
import type { Problem } from "./problem.js";

/** An async rule whose answer is not in. */
export interface Pending {
  /** The field that shows "Checking…". */
  target: Field;
  /** Set once it has been started. */
  running: Promise<void> | undefined;
  start(): void;
}

/** What a field's own schema says, leaving aside the fields in it. */
export interface Verdict {
  problems: Problem[];
  pending: Pending[];
  /** What the real schema is to be given. Unused for a present container. */
  input: unknown;
  /** The output, unless it is made of the children's or is not known. */
  output: { value: unknown } | undefined;
  /** A transform could not run yet. */
  halted: boolean;
}

export interface Remembered extends Verdict {
  node: FieldNode;
  revision: number;
}
