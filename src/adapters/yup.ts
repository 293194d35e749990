import * as z from "zod/v4-mini";
import type { $ZodCheck, $ZodType } from "zod/v4/core";
import type { Answers, ConditionContext } from "../schema/meta.js";
import { isAsync } from "../schema/run-steps.js";
import { readKey } from "../values/objects.js";
import {
  adapt,
  described,
  expectKind,
  hint,
  HINTS,
  lazily,
  leaf,
  literal,
  syncUntilAsync,
  withRules,
  type Adapted,
  type Outcome,
} from "./stand-in.js";
import { withVariants } from "./variants.js";
import { alone, pathText, runnerOf, type Test, type Yup } from "./yup-issues.js";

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

/** A constant with a message of its own is something to ask for, as in "type DELETE to go on". */
function isQuestion(schema: Yup): boolean {
  const messageOf = ({ internalTests }: Yup): unknown => internalTests.whiteList?.OPTIONS?.message;
  return schema._whitelist.size === 1 && messageOf(schema) !== messageOf(schema.oneOf([]));
}

function scalarOf(schema: Yup): z.ZodMiniType | undefined {
  const listed = [...schema._whitelist].filter((value) => value !== undefined && value !== null);
  if (listed.length && listed.every((value) => typeof value !== "object"))
    return isQuestion(schema) ? z.literal(listed as string[], { error: () => undefined }) : literal(listed);
  const [first, ...more] = schema.tests;
  if (schema.type === "boolean" && first?.OPTIONS?.params?.value === "true" && !more.length) return z.literal(true);
  // `mixed` says nothing of its type, but for what its own type check takes.
  if (schema.type !== "mixed") return SCALARS[schema.type]?.();
  const { _typeCheck: takes } = schema as unknown as { _typeCheck(value: unknown): boolean };
  return schema.spec.meta?.widget === "file" || (takes(new File([], "")) && !takes({})) ? z.file() : undefined;
}

const firstKey = (path: string): string => path.split(/[.[]/)[0]!;

function objectOf(fields: Yup["fields"]): $ZodType {
  const read = new Set(Object.values(fields).flatMap(({ deps = [] }) => deps.map(firstKey)));
  return z.looseObject(
    Object.fromEntries(
      Object.entries(fields).map(([key, field]) => [
        key,
        field.conditions?.length ? conditionalOf(field, fields, read.has(key)) : fieldOf(field, read.has(key)),
      ]),
    ),
  );
}

/** A field with a `when` is what that resolves to, beside the values on screen. */
function conditionalOf(schema: Yup, fields: Yup["fields"], isRead: boolean): $ZodType {
  const resolved = (siblings: Answers): Yup => {
    // Yup's conditions see values as they are cast.
    const cast = (key: string): unknown =>
      (readKey(fields, key) as Partial<Yup> | undefined)?.cast?.(siblings[key], { assert: false, parent: siblings }) ??
      siblings[key];
    return schema.resolve({ parent: Object.fromEntries(schema.deps.map(firstKey).map((key) => [key, cast(key)])) });
  };
  const shows = (now: Yup): boolean => {
    const isDropped = now.spec.strip && !schema.spec.strip && now.spec.optional && !now.tests.length;
    return (
      !isDropped && (now.type !== "mixed" || Boolean(scalarOf(now) ?? now.spec.meta?.widget ?? !now.spec.optional))
    );
  };
  // A condition may also read the field's own value, which is left to the whole.
  if (!schema.deps.length) return fieldOf(schema, isRead);
  const variant = (siblings: Answers): $ZodType | undefined => {
    const now = resolved(siblings);
    return shows(now) ? fieldOf(now, isRead) : undefined;
  };
  const when = ({ siblings }: ConditionContext): boolean => shows(resolved(siblings));
  return withVariants(fieldOf(schema, isRead), variant, { when });
}

function containerOf(schema: Yup): $ZodType | undefined {
  const { type, fields, innerType, spec, tests } = schema;
  if (type === "object") return objectOf(fields);
  if (type === "tuple") return z.tuple(spec.types!.map((each) => fieldOf(each)) as [$ZodType]);
  if (type !== "array") return undefined;
  const limits = tests.flatMap((test) => {
    const { name = "", params = {} } = test.OPTIONS ?? {};
    const check = { min: z.minLength, max: z.maxLength, length: z.length }[name];
    const limit = params[name];
    if (!check || typeof limit !== "number") return [];
    const own = Object.assign(schema.clone(), { tests: [test], innerType: undefined });
    const error = ({ input, path = [] }: { input?: unknown; path?: PropertyKey[] }): string | undefined =>
      (runnerOf(own, { path: pathText(path) })(input, false) as Outcome).issues[0]?.message;
    return check(limit, { error });
  });
  return z.array(innerType ? fieldOf(innerType) : z.unknown()).check(...limits);
}

/** `isRead` says that a condition of another field reads this one. */
function fieldOf(schema: Yup, isRead = false): $ZodType {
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
  // Yup fills a missing object in. A question that may be missing would never be asked, as it is by hand.
  const always =
    (type === "object" && !("default" in spec)) ||
    (scalar?.def.type === "literal" && (type === "boolean" || isQuestion(schema))) ||
    (type === "boolean" && isRead && !spec.nullable);
  if (spec.default !== undefined) standIn = z.prefault(standIn, () => schema.getDefault());
  else if ((spec.optional && !always) || conditions.length) standIn = z.optional(standIn);
  if (!container && !tests.every(isBuiltIn))
    standIn = withRules(standIn, syncUntilAsync(alone(schema), /returned a Promise/));

  return described(standIn, { title: spec.label, ...spec.meta });
}

/** Adapts a Yup schema. The original still validates the values and produces the output. */
export function fromYup<Schema extends { __outputType: unknown }>(
  schema: Schema,
): Adapted<Schema["__outputType"], Schema["__outputType"]> {
  const original = schema as unknown as Yup;
  expectKind(original?.__isYupSchema__, "fromYup", "yup.object({ … })");
  return adapt(schema, () => ({ standIn: fieldOf(original), run: runnerOf(original) }));
}
