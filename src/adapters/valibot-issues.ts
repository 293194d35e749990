import type { CheckDef } from "../schema/internals.js";
import { bound, originOf, worded, type Issue } from "./stand-in.js";

export interface ValibotIssue {
  kind: string;
  type: string;
  message: string;
  input: unknown;
  expected: string | null;
  requirement?: unknown;
  path?: { key: unknown }[];
  issues?: ValibotIssue[];
}

export const ACTION_FORMATS: Record<string, string> = {
  ...Object.fromEntries(
    ["email", "url", "uuid", "ulid", "cuid2", "nanoid", "emoji", "ipv4", "ipv6", "base64", "credit_card", "regex"].map(
      (name) => [name, name],
    ),
  ),
  rfc_email: "email",
  starts_with: "regex",
  ends_with: "regex",
  includes: "regex",
  slug: "regex",
  digits: "regex",
};

/** What each ISO action asks of its control. */
export const ACTION_DATES: Record<string, Partial<CheckDef>> = {
  iso_date: { format: "date" },
  iso_time: { format: "time", precision: -1 },
  iso_time_second: { format: "time", precision: 0 },
  iso_date_time: { format: "datetime", local: true, precision: -1 },
  iso_date_time_second: { format: "datetime", local: true, precision: 0 },
  iso_timestamp: { format: "datetime" },
};

export function valibotIssues(issue: ValibotIssue, above: PropertyKey[] = []): Issue[] {
  const { kind, type, message, input, requirement, issues } = issue;
  const path = [...above, ...(issue.path ?? []).map(({ key }) => key as PropertyKey)];
  const stock = /^Invalid [\w -]+: (Expected|Received) /.test(message);
  const inner = stock && issues?.filter((each) => each.path ?? each.kind !== "schema");
  if (inner && inner.length) return valibotIssues(inner[0]!, path);
  const origin = input instanceof Blob ? "file" : originOf(input);
  const [, side] = /^(min|max|gt|lt)_(length|value|size)$/.exec(type) ?? [];
  const own: Record<string, Issue> = {
    non_empty: bound("min", origin, 1),
    length: bound("exact", origin, requirement),
    integer: { code: "invalid_type", expected: "int" },
    multiple_of: { code: "not_multiple_of", divisor: requirement },
    mime_type: { code: "invalid_value", values: requirement },
    starts_with: { code: "invalid_format", prefix: requirement },
    ends_with: { code: "invalid_format", suffix: requirement },
  };
  const format = ACTION_DATES[type]?.format ?? ACTION_FORMATS[type];
  const ours = side
    ? bound(side === "min" || side === "gt" ? "min" : "max", origin, requirement, side.startsWith("m"))
    : (own[type] ??
      (format ? { code: "invalid_format", format } : { code: kind === "schema" ? "invalid_type" : "custom" }));
  return [worded({ ...ours, path, input }, message, stock)];
}
