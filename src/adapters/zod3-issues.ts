import { hasKeys, type Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { bound, worded, type Issue } from "./stand-in.js";

export interface Zod3Issue extends Plain {
  code: string;
  path: PropertyKey[];
  message: string;
}

const STOCK = "\0";
/** Zod asks this only where the author gave a check no message, and hands it what the app's own error map said. */
export const errorMap = (_: unknown, { defaultError }: { defaultError: string }): { message: string } => ({
  message:
    /^(Required$|Invalid( |$)|Expected .*, received |Unrecognized key|(String|Array|Set|Number|Date|BigInt) must )/.test(
      defaultError,
    )
      ? STOCK
      : defaultError,
});

export function zod3Issues({ message, path, ...issue }: Zod3Issue): Issue[] {
  const { code, validation, unionErrors, type, received } = issue;
  if (unionErrors && message === STOCK) {
    const [nearest] = (unionErrors as { issues: Zod3Issue[] }[])
      .map(({ issues }) => issues)
      .sort(
        (a, b) =>
          Number(a[0]!.path.length === path.length) - Number(b[0]!.path.length === path.length) || a.length - b.length,
      );
    return nearest!.flatMap(zod3Issues);
  }
  const parts = hasKeys(validation) ? validation : {};
  const own: Record<string, Issue> = {
    invalid_type: { code, expected: issue.expected === "integer" ? "int" : issue.expected },
    too_small: bound(issue.exact ? "exact" : "min", String(type), issue.minimum, issue.inclusive as boolean),
    too_big: bound(issue.exact ? "exact" : "max", String(type), issue.maximum, issue.inclusive as boolean),
    invalid_string: {
      code: "invalid_format",
      format: anyText(validation),
      prefix: parts.startsWith,
      suffix: parts.endsWith,
      includes: parts.includes,
    },
    invalid_literal: { code: "invalid_value", values: [issue.expected] },
    invalid_enum_value: { code: "invalid_value", values: issue.options },
    not_multiple_of: { code, divisor: issue.multipleOf },
    unrecognized_keys: { code, keys: issue.keys },
  };
  const input = received === "undefined" ? { input: undefined } : {};
  return [worded({ ...(own[code] ?? { code: "custom" }), ...input, path }, message, message === STOCK)];
}
