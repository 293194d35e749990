import type { $ZodCheck } from "zod/v4/core";
import type { CheckDef } from "./internals.js";
import type { FieldNode } from "./nodes.js";
import { unwrap } from "./unwrap.js";

/** One of a schema's checks, to be run by itself. `run` adds to the payload's issues, or changes its value. */
export interface SingleCheck {
  def: CheckDef & { fn?: (value: unknown) => unknown };
  run(payload: { value: string; issues: never[] }): unknown;
}

/** The checks of a string's node, in the order that Zod runs them. */
export const checksOf = ({ schema, path }: FieldNode): SingleCheck[] =>
  (
    unwrap(schema, path)
      .layers.toReversed()
      .flatMap((layer) => layer._zod.def.checks ?? []) as $ZodCheck<string>[]
  ).map(({ _zod: check }) => ({ def: check.def, run: (payload) => check.check(payload) }));
