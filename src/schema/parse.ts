import type { $ZodType } from "zod/v4/core";
import { ASYNC, finalize, type SchemaIssue } from "./issues.js";

/** Runs the real schema, whole. It rejects if a rule or transform throws. */
export async function parse(schema: $ZodType, input: unknown): Promise<{ output: unknown; issues: SchemaIssue[] }> {
  const result = await schema._zod.run({ value: input, issues: [] }, { ...ASYNC });
  return { output: result.value, issues: result.issues.map(finalize) };
}

/** Zod ignores what an optional schema says about a key that is absent. */
export const ignoresAbsence = (schema: $ZodType): boolean =>
  schema._zod.optout === "optional" && schema._zod.optin === "optional";
