import * as z from "zod/v4-mini";
import type { $ZodCheck, $ZodType } from "zod/v4/core";
import type { Plain } from "../values/objects.js";
import {
  adapt,
  described,
  expectKind,
  hint,
  HINTS,
  lazily,
  leaf,
  literal,
  objectOf,
  syncUntilAsync,
  union,
  withRules,
  type Adapted,
  type Met,
  type Outcome,
  type Run,
} from "./stand-in.js";
import { errorMap, zod3Issues, type Zod3Issue } from "./zod3-issues.js";

type Result = { success: true; data: unknown } | { success: false; error: { issues: Zod3Issue[] } };

/** The parts of Zod 3 that are read. A definition has those members that its `typeName` calls for. */
interface Zod3 {
  _def: {
    typeName: string;
    description?: string;
    checks?: { kind: string; value: number; offset?: boolean; local?: boolean; precision?: number | null }[];
    effect: { type: string; transform(value: unknown, context: unknown): unknown };
    shape(): Record<string, Zod3>;
    getter(): Zod3;
    defaultValue(): unknown;
    unknownKeys?: string;
    discriminator?: string;
    value: unknown;
    values: unknown[] | Plain;
    options: Zod3[] | Map<unknown, Zod3>;
    items: Zod3[];
    rest: Zod3 | null;
  } & Record<"innerType" | "schema" | "type" | "in" | "left" | "right" | "keyType" | "valueType" | "catchall", Zod3> &
    Partial<
      Record<
        "minLength" | "maxLength" | "exactLength" | "minSize" | "maxSize",
        { value: number; message?: string } | null
      >
    >;
  safeParse(value: unknown, params: object): Result;
  safeParseAsync(value: unknown, params: object): Promise<Result>;
}

function runnerOf(schema: Zod3): Run {
  const read = (result: Result): Outcome =>
    result.success ? { issues: [], value: result.data } : { issues: result.error.issues.flatMap(zod3Issues) };
  return (value, async) =>
    async ? schema.safeParseAsync(value, { errorMap }).then(read) : read(schema.safeParse(value, { errorMap }));
}

const NUMBER_HINTS: Record<string, typeof HINTS.min> = {
  min: HINTS.min,
  max: HINTS.max,
  multipleOf: HINTS.step,
  int: HINTS.integer,
};

function hintsOf({ _def: { typeName, checks = [] } }: Zod3): ($ZodCheck | undefined)[] {
  return checks.map(({ kind, value, ...settings }) => {
    if (typeName !== "ZodString") return NUMBER_HINTS[kind]?.(value);
    const limit = { min: HINTS.minLength, max: HINTS.maxLength, length: HINTS.length }[kind];
    if (limit || /^(trim|to)/.test(kind)) return limit?.(value);
    const { offset, local, precision } = settings;
    return hint({ format: /^(startsWith|endsWith|includes)$/.test(kind) ? "regex" : kind, offset, local, precision });
  });
}

const SCALARS: Record<string, (def: Zod3["_def"]) => z.ZodMiniType> = {
  ZodString: () => z.string(),
  ZodNumber: () => z.number(),
  ZodBigInt: () => z.bigint(),
  ZodBoolean: () => z.boolean(),
  ZodDate: () => z.date(),
  ZodLiteral: ({ value }) => literal([value]),
  ZodEnum: ({ values }) => z.enum(values as string[]),
  ZodNativeEnum: ({ values }) => z.enum(values as Record<string, string>),
  ZodNull: () => z.null(),
  ZodUndefined: () => z.undefined(),
  ZodVoid: () => z.void(),
  ZodNever: () => z.never(),
};

function limits({ minLength, maxLength, exactLength, minSize, maxSize }: Zod3["_def"]): never[] {
  const pairs = [
    [minLength, z.minLength],
    [maxLength, z.maxLength],
    [exactLength, z.length],
    [minSize, z.minSize],
    [maxSize, z.maxSize],
  ] as const;
  return pairs.flatMap(([limit, check]) => (limit ? check(limit.value, limit.message) : [])) as never[];
}

const CONTAINERS: Record<string, (def: Zod3["_def"]) => $ZodType> = {
  ZodObject: (def) =>
    objectOf(def.shape(), fieldOf, def.unknownKeys === "passthrough" || def.catchall._def.typeName !== "ZodNever"),
  ZodArray: (def) => z.array(fieldOf(def.type)).check(...limits(def)),
  ZodSet: (def) => z.set(fieldOf(def.valueType)).check(...limits(def)),
  ZodTuple: ({ items, rest }) => z.tuple(items.map(fieldOf) as [$ZodType], (rest ? fieldOf(rest) : undefined) as never),
  ZodRecord: ({ keyType, valueType }) =>
    (/Enum|Union|Literal/.test(keyType._def.typeName) ? z.partialRecord : z.record)(
      standInOf(keyType, {}) as never,
      fieldOf(valueType),
    ),
  ZodMap: ({ keyType, valueType }) => z.map(standInOf(keyType, {}), fieldOf(valueType)),
  ZodDiscriminatedUnion: ({ options, discriminator }) => union([...options.values()].map(fieldOf), discriminator),
  ZodUnion: ({ options }) => union([...options.values()].map(fieldOf)),
  ZodIntersection: ({ left, right }) => z.intersection(fieldOf(left), fieldOf(right)),
  ZodLazy: (def) => lazily(def, () => fieldOf(def.getter())),
};

/** `z.instanceof` hides its class in a rule on `z.any()`, so the one way to learn it is to try a date and a file. */
function instanceIn(schema: Zod3): z.ZodMiniType | undefined {
  const { effect, schema: inner } = schema._def;
  if (effect.type !== "refinement" || inner._def.typeName !== "ZodAny") return undefined;
  const samples: [unknown, z.ZodMiniType][] = [
    [new Date(), z.date()],
    [new File([], ""), z.file()],
  ];
  const takes = (value: unknown): boolean => attemptQuietly(() => schema.safeParse(value, {}).success);
  return takes({}) ? undefined : samples.find(([sample]) => takes(sample))?.[1];
}

function attemptQuietly(run: () => boolean): boolean {
  try {
    return run();
  } catch {
    return false;
  }
}

function standInOf(schema: Zod3, met: Met): $ZodType {
  const { _def: def } = schema;
  const inner = (next = def.innerType): $ZodType => standInOf(next, met);
  const checked = (type: z.ZodMiniType): $ZodType =>
    leaf(type, hintsOf(schema), (value) => (runnerOf(schema)(value, false) as Outcome).issues);
  const build = (): $ZodType => {
    switch (def.typeName) {
      case "ZodOptional":
        return z.optional(inner());
      case "ZodNullable":
        return z.nullable(inner());
      case "ZodDefault":
        return z.prefault(inner(), () => def.defaultValue());
      case "ZodCatch":
      case "ZodReadonly":
        return inner();
      case "ZodBranded":
        return inner(def.type);
      case "ZodPipeline":
        met.code = true;
        return inner(def.in);
      case "ZodEffects": {
        const type = instanceIn(schema);
        if (type) return checked(type);
        met.code = true;
        if (def.effect.type !== "preprocess") return inner(def.schema);
        return z.pipe(
          z.transform((value) => def.effect.transform(value, { addIssue: () => undefined, path: [] })),
          inner(def.schema),
        );
      }
    }
    if (SCALARS[def.typeName]) return checked(SCALARS[def.typeName]!(def));
    const container = CONTAINERS[def.typeName]?.(def);
    met.container = container !== undefined;
    return container ?? z.unknown();
  };
  return described(build(), { description: def.description });
}

/** Rules on a container are left to the whole. */
function fieldOf(schema: Zod3): $ZodType {
  const met: Met = {};
  const standIn = standInOf(schema, met);
  return met.code && !met.container ? withRules(standIn, syncUntilAsync(runnerOf(schema), /async/i)) : standIn;
}

/** Adapts a Zod 3 schema. The original still validates the values and produces the output. */
export function fromZod3<Schema extends { _input: unknown; _output: unknown }>(
  schema: Schema,
): Adapted<Schema["_output"], Schema["_input"]> {
  const original = schema as unknown as Zod3;
  expectKind(original?._def?.typeName, "fromZod3", 'z.object({ … }), with z from "zod/v3"');
  return adapt(schema, () => ({ standIn: fieldOf(original), run: runnerOf(original) }));
}
