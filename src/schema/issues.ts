import { config, util, type $ZodIssue, type $ZodRawIssue } from "zod/v4/core";

/** One of Zod's issues. `message` is the author's or the app's, and empty where the wording is left to us. */
export type SchemaIssue = $ZodIssue;

const OURS = "\0";

/** A per-parse error map beats the app's global one, so it has to ask that one itself. */
const error = (issue: $ZodRawIssue): string | { message: string } => config().customError?.(issue) ?? OURS;

export const SYNC = { async: false, error, reportInput: true } as const;
export const ASYNC = { async: true, error, reportInput: true } as const;

function withoutMarker(issue: $ZodIssue): SchemaIssue {
  const clean = issue.message === OURS ? { ...issue, message: "" } : issue;
  if (clean.code === "invalid_union")
    return { ...clean, errors: clean.errors.map((list) => list.map(withoutMarker)) } as SchemaIssue;
  return "issues" in clean ? { ...clean, issues: clean.issues.map(withoutMarker) } : clean;
}

export const finalize = (issue: $ZodRawIssue): SchemaIssue => withoutMarker(util.finalizeIssue(issue, SYNC, config()));

/** Finishes an issue of one part of a value. The author's error function sees the path from the root, as in a whole parse. */
export function finalizeAt(path: readonly PropertyKey[], issue: $ZodRawIssue): SchemaIssue {
  const whole = finalize(path.length ? { ...issue, path: [...path, ...(issue.path ?? [])] } : issue);
  return { ...whole, path: issue.path ?? [] };
}
