import * as z from "zod/v4-mini";
import type { $ZodCheck, $ZodType } from "zod/v4/core";
import { assignDefined } from "../schema/gather-meta.js";
import { isAsync } from "../schema/run-steps.js";
import type { Plain } from "../values/objects.js";
import {
  adapt,
  andThen,
  described,
  expectKind,
  hint,
  HINTS,
  lazily,
  leaf,
  literal,
  objectOf,
  union,
  withRules,
  type AdaptedStandard,
  type Issue,
  type Met,
  type Outcome,
  type Run,
  type StandardSchema,
} from "./stand-in.js";
import { ACTION_DATES, ACTION_FORMATS, valibotIssues, type ValibotIssue } from "./valibot-issues.js";

interface Dataset {
  value: unknown;
  issues?: ValibotIssue[];
}

/** The parts of a Valibot schema or action that are read. It has those members that its `type` calls for. */
interface Part extends Record<"wrapped" | "item" | "value", Part> {
  kind: string;
  type: string;
  async?: boolean;
  pipe?: Part[];
  entries: Record<string, Part>;
  items: Part[];
  rest?: Part;
  options: unknown[];
  key: Part | string;
  enum: Record<string, string>;
  literal: unknown;
  class: unknown;
  default?: unknown;
  fallback?: unknown;
  requirement: never;
  message?: unknown;
  title?: string;
  description?: string;
  metadata?: Plain;
  getter(input: unknown): Part;
  "~run"(dataset: Dataset, config: object): Dataset;
  "~standard": { vendor: string; validate(value: unknown): Dataset | Promise<Dataset> };
}

function hintOfAction({ type, requirement }: Part): $ZodCheck | undefined {
  if (ACTION_DATES[type] ?? ACTION_FORMATS[type]) return hint(ACTION_DATES[type] ?? { format: ACTION_FORMATS[type] });
  const hints: Record<string, (value: never) => $ZodCheck> = {
    min_length: HINTS.minLength,
    max_length: HINTS.maxLength,
    length: HINTS.length,
    non_empty: () => HINTS.minLength(1),
    min_value: HINTS.min,
    gt_value: HINTS.min,
    max_value: HINTS.max,
    lt_value: HINTS.max,
    multiple_of: HINTS.step,
    integer: HINTS.integer,
    safe_integer: HINTS.integer,
    mime_type: (mime: string[]) => hint({ check: "mime_type", mime }),
    max_size: (maximum: number) => hint({ check: "max_size", maximum }),
  };
  return hints[type]?.(requirement);
}

const read = ({ issues = [], value }: Dataset): Outcome => ({
  issues: issues.flatMap((issue) => valibotIssues(issue)),
  value,
});

const runnerOf =
  (schema: Part) =>
  (value: unknown): ReturnType<Run> =>
    andThen(schema["~standard"].validate(value), read);

const isAuthors = ({ type, async, kind }: Part): boolean =>
  async === true || kind === "schema" || /check|transform|guard|_items?$/.test(type);

const stepsIn = (schema: Part): Part[] => schema.pipe?.flatMap(stepsIn) ?? [schema];

const SCALARS: Record<string, (schema: Part) => z.ZodMiniType | undefined> = {
  string: () => z.string(),
  number: () => z.number(),
  bigint: () => z.bigint(),
  boolean: () => z.boolean(),
  date: () => z.date(),
  file: () => z.file(),
  blob: () => z.file(),
  instance: (schema) =>
    schema.class === Date ? z.date() : /^(File|Blob)$/.test((schema.class as typeof Blob).name) ? z.file() : undefined,
  literal: (schema) => literal([schema.literal]),
  picklist: ({ options }) => literal(options),
  enum: (schema) => z.enum(schema.enum),
  null: () => z.null(),
  undefined: () => z.undefined(),
  never: () => z.never(),
};

function containerOf(schema: Part, actions: readonly Part[]): $ZodType | undefined {
  const { type, key, rest } = schema;
  const limits = actions.flatMap(({ type, requirement = 1, message }) => {
    const check = {
      min_length: z.minLength,
      non_empty: z.minLength,
      max_length: z.maxLength,
      length: z.length,
      min_size: z.minSize,
      max_size: z.maxSize,
    }[type];
    return check && typeof message !== "function" ? check(requirement, message as string) : [];
  }) as never[];
  if (type.includes("object")) return objectOf(schema.entries, fieldOf, /loose|rest/.test(type));
  if (type.includes("tuple")) return z.tuple(schema.items.map(fieldOf) as [$ZodType], (rest && fieldOf(rest)) as never);
  const options = (): $ZodType[] => (schema.options as Part[]).map(fieldOf);
  switch (type) {
    case "array":
      return z.array(fieldOf(schema.item)).check(...limits);
    case "set":
      return z.set(fieldOf(schema.value)).check(...limits);
    case "record":
      return (/picklist|enum/.test((key as Part).type) ? z.partialRecord : z.record)(
        standInOf(key as Part, {}) as never,
        fieldOf(schema.value),
      );
    case "map":
      return z.map(standInOf(key as Part, {}), fieldOf(schema.value));
    case "union":
      return union(options());
    case "variant":
      return union(options(), key as string);
    case "intersect":
      return options().reduce((left, right) => z.intersection(left, right));
    case "lazy":
      return lazily(schema, () => fieldOf(schema.getter(undefined)));
  }
  return undefined;
}

function wrapped(schema: Part, inner: $ZodType): $ZodType {
  const { type, default: given } = schema;
  if (type.startsWith("non_")) return type === "non_nullable" ? inner : z.nonoptional(inner);
  const nullable = /null/.test(type) ? z.nullable(inner) : inner;
  if (type === "nullable") return nullable;
  if (given === undefined || isAsync(given)) return z.optional(nullable);
  return z.prefault(nullable, () => (typeof given === "function" ? (given as () => unknown)() : given));
}

function standInOf(schema: Part, met: Met): $ZodType {
  const [base, ...actions] = stepsIn(schema) as [Part, ...Part[]];
  const first = actions.findIndex(isAuthors);
  const own = actions.slice(0, first < 0 ? undefined : first).filter(({ kind }) => kind !== "metadata");
  met.code ||= first >= 0 || (base.wrapped !== undefined && own.length > 0);

  const issuesOf = (value: unknown): readonly Issue[] =>
    read(
      [base, ...own].reduce<Dataset>((dataset, step) => (dataset.issues ? dataset : step["~run"](dataset, {})), {
        value,
      }),
    ).issues;
  const scalar = SCALARS[base.type]?.(base);
  const container = (scalar ?? base.wrapped) ? undefined : containerOf(base, own);
  met.container ||= container !== undefined;
  const standIn = scalar
    ? leaf(scalar, own.map(hintOfAction), issuesOf)
    : base.wrapped
      ? wrapped(base, standInOf(base.wrapped, met))
      : (container ?? z.unknown());
  const metadata = actions.filter(({ kind }) => kind === "metadata");
  return described(
    standIn,
    metadata.reduce(
      (all, { title, description, metadata: more }) =>
        assignDefined(all, { ...more, ...assignDefined({}, { title, description }) }),
      {},
    ),
  );
}

/** Rules on a container are left to the whole. */
function fieldOf(schema: Part): $ZodType {
  const met: Met = {};
  const standIn = standInOf(schema, met);
  return met.code && !met.container ? withRules(standIn, runnerOf(schema)) : standIn;
}

/** Adapts a Valibot schema. The original still validates the values and produces the output. */
export function fromValibot<Schema extends StandardSchema>(schema: Schema): AdaptedStandard<Schema> {
  const original = schema as unknown as Part;
  expectKind(original?.["~standard"]?.vendor === "valibot", "fromValibot", "v.object({ … })");
  return adapt(schema, () => ({ standIn: fieldOf(original), run: runnerOf(original) }));
}
