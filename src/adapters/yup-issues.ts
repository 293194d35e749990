import { validating } from "../schema/run-steps.js";
import { isPlain, type Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { bound, originOf, worded, type Issue, type Outcome, type Run } from "./stand-in.js";

export interface Test {
  OPTIONS?: { name?: string; message?: unknown; params?: Plain; test?: unknown };
}

/** The parts of a Yup schema that are read. */
export interface Yup {
  __isYupSchema__: true;
  type: string;
  spec: {
    optional?: boolean;
    nullable?: boolean;
    strip?: boolean;
    label?: string;
    meta?: Plain;
    default?: unknown;
    types?: Yup[];
  };
  fields: Record<string, Yup>;
  innerType?: Yup;
  tests: Test[];
  internalTests: Record<string, Test | undefined>;
  conditions: unknown[];
  /** The paths of the siblings that its conditions read. */
  deps: string[];
  _whitelist: Set<unknown>;
  builder(value: unknown): Yup;
  cast(value: unknown, options: object): unknown;
  clone(): Yup;
  oneOf(values: unknown[]): Yup;
  getDefault(): unknown;
  resolve(options: object): Yup;
  validate(value: unknown, options: object): Promise<unknown>;
  validateSync(value: unknown, options: object): unknown;
}

interface Failure {
  name: string;
  path?: string;
  type?: string;
  /** An app that translates makes it an object. */
  message: unknown;
  params?: Plain;
  inner: Failure[];
}

/** Yup's own English, after the path or label that starts it. */
const STOCK = new RegExp(
  " (is a required field|is invalid|cannot be null|must have \\d+ items|must not be one of the following values: .*|must match the following: .*|field must (have .* items|be (true|false|(later|at earlier) than .*))|must be " +
    "(defined|(at least|at most|exactly) \\d+ characters|a valid (email|URL|UUID|ISO date-time.*)|a (trimmed|lowercase|upper case) string|(greater|less) than( or equal to)? \\S+|" +
    "a (positive|negative) number|an integer|one of the following values: .*|a `\\w+` type.*))$",
  "s",
);

/** A date limit can be text, in which Yup takes a day as local midnight. */
const asLimit = (limit: unknown, origin: string): unknown =>
  origin === "date" && typeof limit === "string" ? new Date(limit.replace(/^[\d-]{10}$/, "$&T00:00")) : limit;

/** A path as Yup writes it. */
export const pathText = (keys: readonly PropertyKey[]): string =>
  keys
    .map((key) =>
      typeof key === "number" ? `[${key}]` : String(key).includes(".") ? `["${String(key)}"]` : `.${String(key)}`,
    )
    .join("")
    .replace(/^\./, "");

/** `from` is the path that was validated. */
function toIssue({ path = "", type = "", message, params = {} }: Failure, from = ""): Issue {
  const { value, label, min, max, more, less, length } = params;
  const origin = originOf(value);
  const own: Record<string, Issue> = {
    min: bound("min", origin, asLimit(min ?? more, origin), more === undefined),
    max: bound("max", origin, asLimit(max ?? less, origin), less === undefined),
    length: bound("exact", origin, length),
    notOneOf: { code: "custom" },
    integer: { code: "invalid_type", expected: "int" },
    oneOf: { code: "invalid_value", values: params.resolved },
    ...Object.fromEntries(
      ["email", "url", "uuid", "matches"].map((format) => [format, { code: "invalid_format", format }]),
    ),
  };
  const keys = [...path.slice(path.startsWith(from) ? from.length : 0).matchAll(/\["(.*?)"\]|\[(\d+)\]|[^.[]+/g)].map(
    ([key, quoted, index]) => quoted ?? (index ? Number(index) : key),
  );
  // The values that a field must be one of may be another's, such as a password.
  const ours =
    type === "oneOf" && anyText(params.values).includes("Ref(")
      ? { code: "custom" }
      : (own[type] ?? { code: "invalid_type" });
  const issue = { ...ours, path: keys, input: value };
  if (typeof message === "string")
    return worded(issue, message, message.replace(STOCK, "") === (anyText(label) || path || "this"));
  // `translate` gets the key, with the values beside it. Anything else that is not text gets our words.
  const { key, id = key, message: text = id, values } = isPlain(message) ? message : ({} as Plain);
  return typeof text === "string" ? worded({ ...(isPlain(values) && values), ...issue }, text, false) : issue;
}

/** A field shows one message, and for a blank that is to be the one about blanks. */
const requiredFirst = (a: Failure, b: Failure): number => Number(b.type === "required") - Number(a.type === "required");

export function runnerOf(schema: Yup, options: Plain & { path?: string } = {}): Run {
  const all = { abortEarly: false, ...options };
  const accepted = (value: unknown): Outcome => ({ issues: [], value });
  const refused = (error: unknown): Outcome => {
    const failure = error as Failure;
    if (failure?.name !== "ValidationError") throw error;
    return {
      issues: (failure.inner.length ? [...failure.inner] : [failure])
        .sort(requiredFirst)
        .map((each) => toIssue(each, options.path)),
    };
  };
  return (value, async) => {
    if (async) return schema.validate(value, all).then(accepted, refused);
    try {
      return accepted(schema.validateSync(value, all));
    } catch (error) {
      return refused(error);
    }
  };
}

/** Runs one field by itself. If it turns out to read another, its verdict is left to the whole. */
export function alone(schema: Yup): Run {
  return (value, async) => {
    let reads = false;
    const others = new Proxy({}, { get: () => void (reads = true) });
    const own = (outcome: Outcome): Outcome => (reads ? { issues: [] } : outcome);
    const failed = (error: unknown): Outcome => {
      if (reads) return { issues: [] };
      throw error;
    };
    try {
      const outcome = runnerOf(schema, {
        parent: others,
        from: others,
        context: others,
        path: pathText(validating.path?.() ?? []),
      })(value, async);
      return outcome instanceof Promise ? outcome.then(own, failed) : own(outcome);
    } catch (error) {
      return failed(error);
    }
  };
}
