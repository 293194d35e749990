import * as z from "zod/v4-mini";
import type { $ZodCheck, $ZodType } from "zod/v4/core";
import type { ConditionContext } from "../schema/meta.js";
import { isAsync } from "../schema/run-steps.js";
import type { Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import {
  adapt,
  bound,
  described,
  expectKind,
  hint,
  HINTS,
  lazily,
  leaf,
  literal,
  objectOf,
  originOf,
  syncUntilAsync,
  withRules,
  worded,
  type Adapted,
  type Issue,
  type Outcome,
  type Run,
} from "./stand-in.js";

interface Test {
  OPTIONS?: { name?: string; message?: unknown; params?: Plain; test?: unknown };
}

/** The parts of a Yup schema that are read. */
interface Yup {
  __isYupSchema__: true;
  type: string;
  spec: { optional?: boolean; nullable?: boolean; label?: string; meta?: Plain; default?: unknown; types?: Yup[] };
  fields: Record<string, Yup>;
  innerType?: Yup;
  tests: Test[];
  conditions: unknown[];
  _whitelist: Set<unknown>;
  builder(value: unknown): Yup;
  clone(): Yup;
  getDefault(): unknown;
  resolve(options: object): Yup;
  validate(value: unknown, options: object): Promise<unknown>;
  validateSync(value: unknown, options: object): unknown;
}

interface Failure {
  name: string;
  path?: string;
  type?: string;
  message: string;
  params?: Plain;
  inner: Failure[];
}

/** Yup's own English, after the path or label that starts it. */
const STOCK = new RegExp(
  " (is a required field|cannot be null|must match the following: .*|field must (have .* items|be (later|at earlier) than .*)|must be " +
    "(defined|(at least|at most|exactly) \\d+ characters|a valid (email|URL|UUID)|(greater|less) than( or equal to)? \\S+|" +
    "a (positive|negative) number|an integer|one of the following values: .*|a `\\w+` type.*))$",
  "s",
);

function toIssue({ path = "", type = "", message, params = {} }: Failure): Issue {
  const { value, label, min, max, more, less, length } = params;
  const origin = originOf(value);
  const own: Record<string, Issue> = {
    min: bound("min", origin, min ?? more, more === undefined),
    max: bound("max", origin, max ?? less, less === undefined),
    length: bound("exact", origin, length),
    integer: { code: "invalid_type", expected: "int" },
    oneOf: { code: "invalid_value", values: params.resolved },
    ...Object.fromEntries(
      ["email", "url", "uuid", "matches"].map((format) => [format, { code: "invalid_format", format }]),
    ),
  };
  const keys = [...path.matchAll(/\["(.*?)"\]|\[(\d+)\]|[^.[]+/g)].map(
    ([key, quoted, index]) => quoted ?? (index ? Number(index) : key),
  );
  // The values that a field must be one of may be another's, such as a password.
  const ours =
    type === "oneOf" && anyText(params.values).includes("Ref(")
      ? { code: "custom" }
      : (own[type] ?? { code: "invalid_type" });
  const stock = message.replace(STOCK, "") === (anyText(label) || path || "this");
  return worded({ ...ours, path: keys, input: value }, message, stock);
}

/** A field shows one message, and for a blank that is to be the one about blanks. */
const requiredFirst = (a: Failure, b: Failure): number => Number(b.type === "required") - Number(a.type === "required");

function runnerOf(schema: Yup, options: object = {}): Run {
  const all = { abortEarly: false, ...options };
  const accepted = (value: unknown): Outcome => ({ issues: [], value });
  const refused = (error: unknown): Outcome => {
    const failure = error as Failure;
    if (failure?.name !== "ValidationError") throw error;
    return { issues: (failure.inner.length ? failure.inner : [failure]).toSorted(requiredFirst).map(toIssue) };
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
function alone(schema: Yup): Run {
  return (value, async) => {
    let reads = false;
    const others = new Proxy({}, { get: () => void (reads = true) });
    const own = (outcome: Outcome): Outcome => (reads ? { issues: [] } : outcome);
    const failed = (error: unknown): Outcome => {
      if (reads) return { issues: [] };
      throw error;
    };
    try {
      const outcome = runnerOf(schema, { parent: others, from: others, context: others })(value, async);
      return outcome instanceof Promise ? outcome.then(own, failed) : own(outcome);
    } catch (error) {
      return failed(error);
    }
  };
}

const BUILT_IN = /^(required|min|max|length|matches|email|url|uuid|integer|trim|string_case|is-value|datetime(_\w+)?)$/;
const isBuiltIn = ({ OPTIONS: { name = "", test } = {} }: Test): boolean => BUILT_IN.test(name) && !isAsync(test);

function hintsOf({ type, tests }: Yup): ($ZodCheck | undefined)[] {
  return tests.map(({ OPTIONS: { name = "", params = {} } = {} }) => {
    const limit = params.min ?? params.more ?? params.max ?? params.less ?? params.length;
    const hints =
      type === "string"
        ? { min: HINTS.minLength, max: HINTS.maxLength, length: HINTS.length }
        : { min: HINTS.min, max: HINTS.max };
    if (typeof limit === "number") return hints[name as "min"]?.(limit);
    if (name === "integer") return HINTS.integer();
    return /^(email|url|uuid|datetime|matches)$/.test(name)
      ? hint({ format: name === "matches" ? "regex" : name })
      : undefined;
  });
}

const SCALARS: Record<string, () => z.ZodMiniType> = {
  string: z.string,
  number: z.number,
  boolean: z.boolean,
  date: z.date,
};

function scalarOf(schema: Yup): z.ZodMiniType | undefined {
  const listed = [...schema._whitelist].filter((value) => value !== undefined && value !== null);
  if (listed.length && listed.every((value) => typeof value !== "object")) return literal(listed);
  const [first, ...more] = schema.tests;
  if (schema.type === "boolean" && first?.OPTIONS?.params?.value === "true" && !more.length) return z.literal(true);
  // `mixed` says nothing of its type, but for what its own type check takes.
  if (schema.type !== "mixed") return SCALARS[schema.type]?.();
  const { _typeCheck: takes } = schema as unknown as { _typeCheck(value: unknown): boolean };
  return schema.spec.meta?.widget === "file" || (takes(new File([], "")) && !takes({})) ? z.file() : undefined;
}

function containerOf({ type, fields, innerType, spec, tests }: Yup): $ZodType | undefined {
  if (type === "object") return objectOf(fields, fieldOf, true);
  if (type === "tuple") return z.tuple(spec.types!.map(fieldOf) as [$ZodType]);
  if (type !== "array") return undefined;
  const limits = tests.flatMap(({ OPTIONS: { name = "", params = {}, message } = {} }) => {
    const check = { min: z.minLength, max: z.maxLength, length: z.length }[name];
    const limit = params[name];
    if (!check || typeof limit !== "number" || typeof message !== "string") return [];
    return check(limit, message.includes("${path}") ? undefined : message.replaceAll(`\${${name}}`, String(limit)));
  });
  return z.array(innerType ? fieldOf(innerType) : z.unknown()).check(...limits);
}

function fieldOf(schema: Yup): $ZodType {
  if (!schema.__isYupSchema__) return described(z.optional(z.unknown()), { hidden: true });
  // One that looks at its value may be of any type.
  if (schema.type === "lazy")
    return schema.builder.length
      ? described(z.optional(z.unknown()), { widget: "json" })
      : lazily(schema, () => fieldOf(schema.builder(undefined)));

  const { type, spec, conditions, tests } = schema;
  const container = containerOf(conditions.length ? Object.assign(schema.clone(), { tests: [] }) : schema);
  const scalar = container ? undefined : scalarOf(schema);
  const builtIn = alone(Object.assign(schema.clone(), { tests: tests.filter(isBuiltIn) }));
  let standIn =
    container ??
    (scalar ? leaf(scalar, hintsOf(schema), (value) => (builtIn(value, false) as Outcome).issues) : z.unknown());

  if (spec.nullable) standIn = z.nullable(standIn);
  // Yup fills a missing object in. A consent that may be missing would never be asked for, as it is by hand.
  const always = (type === "object" && !("default" in spec)) || (type === "boolean" && scalar?.def.type === "literal");
  if (spec.default !== undefined) standIn = z.prefault(standIn, () => schema.getDefault());
  else if ((spec.optional && !always) || conditions.length) standIn = z.optional(standIn);
  if (!container && !tests.every(isBuiltIn))
    standIn = withRules(standIn, syncUntilAsync(alone(schema), /returned a Promise/));

  const requiredWhen = ({ siblings }: ConditionContext): boolean => !schema.resolve({ parent: siblings }).spec.optional;
  return described(standIn, { title: spec.label, ...(conditions.length > 0 && { requiredWhen }), ...spec.meta });
}

/** Adapts a Yup schema. The original still validates the values and produces the output. */
export function fromYup<Schema extends { __outputType: unknown }>(
  schema: Schema,
): Adapted<Schema["__outputType"], Schema["__outputType"]> {
  const original = schema as unknown as Yup;
  expectKind(original?.__isYupSchema__, "fromYup", "yup.object({ … })");
  return adapt(schema, () => ({ standIn: fieldOf(original), run: runnerOf(original) }));
}
