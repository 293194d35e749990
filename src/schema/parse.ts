import type { $ZodType } from "zod/v4/core";
import { ASYNC, finalize, SYNC, type SchemaIssue } from "./issues.js";

export interface Parsed {
  output: unknown;
  issues: SchemaIssue[];
}

/** Runs the real schema, whole. It rejects if a rule or transform throws. Zod is quicker if told that nothing is `async`. */
export async function parse(schema: $ZodType, input: unknown, async = true): Promise<Parsed> {
  const result = await schema._zod.run({ value: input, issues: [] }, { ...(async ? ASYNC : SYNC) });
  return { output: result.value, issues: result.issues.map(finalize) };
}

/** Zod ignores what an optional schema says about a key that is absent. */
export const ignoresAbsence = (schema: $ZodType): boolean =>
  schema._zod.optout === "optional" && schema._zod.optin === "optional";

/** Whether a value passes a schema that has none of the author's code. */
export const passes = (schema: $ZodType, value: unknown): boolean =>
  (schema._zod.run({ value, issues: [] }, SYNC) as { issues: unknown[] }).issues.length === 0;
