import * as z from "zod/v4-mini";
import { $constructor, $ZodCheck, $ZodUnion, globalRegistry, type $ZodType } from "zod/v4/core";
import { assignDefined } from "../schema/gather-meta.js";
import type { CheckDef } from "../schema/internals.js";
import { getOrMake, type Plain } from "../values/objects.js";

/*
 * A schema of another library gets a stand-in in Zod 4, which describes its controls. Each field's stand-in asks the
 * original's part for its verdict, and the whole asks the whole original, which alone gives the output.
 */

/** As Zod's issues are. One with no `message` gets our wording. */
export type Issue = {
  code: string;
  path?: readonly PropertyKey[];
  message?: string | undefined;
  input?: unknown;
} & Plain;

export interface Outcome {
  issues: readonly Issue[];
  value?: unknown;
}

/** Runs an original. It may give a promise only if `async` is set. */
export type Run = (value: unknown, async: boolean) => Outcome | Promise<Outcome>;

/** A schema that every part of schemaform takes, with the original's types. */
export type Adapted<Output = unknown, Input = unknown> = z.ZodMiniType<Output, Input>;

interface Payload {
  value: unknown;
  issues: unknown[];
}

function report<Own extends Payload>(payload: Own, issues: readonly Issue[]): Own {
  for (const issue of issues) payload.issues.push({ input: payload.value, ...issue, path: [...(issue.path ?? [])] });
  return payload;
}

/** Goes on from a result that may be a promise, and gives a promise only if it was one. */
export const andThen = <Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result,
): Result | Promise<Result> => (value instanceof Promise ? value.then(next) : next(value));

/** A class of its own, so that a copy made by `.check()` or `.meta()` still asks the original. */
const Whole = /* @__PURE__ */ $constructor(
  "Adapted",
  (schema: z.ZodMiniLazy, def: z.ZodMiniLazy["def"] & { run: Run }) => {
    (z.ZodMiniLazy.init as (schema: unknown, def: unknown) => void)(schema, def);
    schema._zod.parse = (payload, { async = false }) =>
      andThen(def.run(payload.value, async), ({ issues, value }) =>
        issues.length ? report(payload, issues) : Object.assign(payload, { value }),
      );
  },
);

const adapted = new WeakMap<object, Adapted>();

/** The same original gives the same schema, so it may be adapted in a render. */
export function adapt<Result>(original: object, make: () => { standIn: $ZodType; run: Run }): Result {
  return getOrMake(adapted, original, () => {
    const { standIn, run } = make();
    // The rule tells a server that this schema runs code, which may be async.
    return new Whole({ type: "lazy", getter: () => standIn, run, checks: [z.refine(() => true)] });
  }) as Result;
}

/** What a check says of a control, such as its format or its limits. It checks nothing. */
export function hint(def: Partial<CheckDef>): $ZodCheck {
  const check = new $ZodCheck({ check: "string_format", ...(def as object) }) as $ZodCheck;
  check._zod.check = () => undefined;
  return check;
}

export const HINTS = {
  minLength: (minimum: number): $ZodCheck => hint({ check: "min_length", minimum }),
  maxLength: (maximum: number): $ZodCheck => hint({ check: "max_length", maximum }),
  length: (length: number): $ZodCheck => hint({ check: "length_equals", length }),
  min: (value: number): $ZodCheck => hint({ check: "greater_than", value }),
  max: (value: number): $ZodCheck => hint({ check: "less_than", value }),
  step: (value: number): $ZodCheck => hint({ check: "multiple_of", value }),
  integer: (): $ZodCheck => hint({ check: "number_format", format: "safeint" }),
};

/** One control's stand-in. `issuesOf` is the original's own checks, with none of the author's code. */
export function leaf(
  type: z.ZodMiniType,
  hints: readonly ($ZodCheck | undefined)[],
  issuesOf: (value: unknown) => readonly Issue[],
): $ZodType {
  const schema = type.check(...(hints.filter(Boolean) as never[]));
  schema._zod.parse = (payload) => report(payload, issuesOf(payload.value));
  return schema;
}

/** Adds the author's rules and transforms to a field's stand-in, for their verdict alone. */
export const withRules = (standIn: $ZodType, run: (value: unknown) => ReturnType<Run>): $ZodType =>
  z.pipe(
    standIn,
    z.any().check(z.check((payload) => andThen(run(payload.value), ({ issues }) => void report(payload, issues)))),
  );

/** For a library that tells an async rule only by throwing when it meets one. */
export function syncUntilAsync(run: Run, isAsync: RegExp): (value: unknown) => ReturnType<Run> {
  let async = false;
  return (value) => {
    try {
      return run(value, async);
    } catch (error) {
      if (async || !isAsync.test(String(error))) throw error;
      return run(value, (async = true));
    }
  };
}

export const union = (options: readonly $ZodType[], discriminator?: string): $ZodType =>
  new $ZodUnion({ type: "union", options, ...(discriminator && { discriminator }) });

export const literal = (values: readonly unknown[]): z.ZodMiniType => z.literal(values as string[]);

export const objectOf = <Part>(
  parts: Record<string, Part>,
  standInOf: (part: Part) => $ZodType,
  loose: boolean,
): $ZodType =>
  (loose ? z.looseObject : z.object)(
    Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, standInOf(part)])),
  );

/** Gives a stand-in its title, description and other metadata. */
export function described(standIn: $ZodType, meta: Plain): $ZodType {
  const own = assignDefined({}, meta);
  if (Object.keys(own).length) globalRegistry.add(standIn, { ...globalRegistry.get(standIn), ...own });
  return standIn;
}

/** An issue under the author's message. One with a library's stock message, which names no field, gets our wording. */
export const worded = (issue: Issue, message: string, stock: boolean): Issue =>
  stock ? issue : { ...issue, code: "custom", message };

/** The issue for a limit on a length, a number or a date. */
export const bound = (side: "min" | "max" | "exact", origin: string, limit: unknown, inclusive = true): Issue =>
  side === "max"
    ? { code: "too_big", origin, maximum: limit, inclusive }
    : { code: "too_small", origin, minimum: limit, inclusive, exact: side === "exact" };

export const originOf = (value: unknown): string =>
  value instanceof Date ? "date" : value instanceof Set ? "set" : Array.isArray(value) ? "array" : typeof value;

export function expectKind(fits: unknown, entry: string, example: string): void {
  if (!fits) throw new Error(`schemaform: ${entry} takes a schema such as ${example}.`);
}

const lazies = new WeakMap<object, $ZodType>();

/** One stand-in for each recursive part, which is what lets the recursion be seen. Each use has a wrapper for its metadata. */
export function lazily(part: object, make: () => $ZodType): $ZodType {
  return z.lazy(() => getOrMake(lazies, part, make));
}

/** The part of Standard Schema that carries a schema's types. */
export interface StandardSchema {
  readonly "~standard": { readonly types?: { readonly input: unknown; readonly output: unknown } | undefined };
}

/** `Adapted`, with the types of a Standard Schema. */
export type AdaptedStandard<Schema extends StandardSchema> = Adapted<
  NonNullable<Schema["~standard"]["types"]>["output"],
  NonNullable<Schema["~standard"]["types"]>["input"]
>;

/** What the walk down one field's wrappers has met. */
export interface Met {
  code?: boolean;
  container?: boolean;
}
