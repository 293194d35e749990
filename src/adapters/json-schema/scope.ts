import type { Subschema } from "./keywords.js";

/** The schemas that have a say about one value. */
export interface Scope {
  /** Those that apply, the one whose annotations win first. */
  schemas: readonly Subschema[];
  /** Those that a condition further up may add. Their fields exist, hidden, so that a form's paths never change. */
  possible?: readonly Subschema[];
  /** Those that an `if` further up tests it with. */
  tests?: readonly Subschema[];
}
