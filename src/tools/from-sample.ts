import * as z from "zod/v4";
import { inWords } from "../schema/guesses.js";
import { pathText } from "../schema/nodes.js";
import { getOrMake, isPlain, type Plain } from "../values/objects.js";

type Path = readonly string[];

/** A value that holds itself is found by its depth. */
const MAX_DEPTH = 200;

/** The narrowest first. Each is made anew, since metadata belongs to an instance. */
const FORMATS: (() => z.ZodType)[] = [
  () => z.email(),
  () => z.uuid(),
  () => z.iso.date(),
  () => z.iso.time(),
  () => z.iso.datetime(),
  () => z.iso.datetime({ offset: true }),
  () => z.iso.datetime({ offset: true, local: true }),
];

/** `z.url()` takes "note: call back" for a URL, and drops outer spaces from a real one. */
const isWebAddress = (text: string): boolean => /^https?:\/\/\S+$/i.test(text) && z.url().safeParse(text).data === text;

function forTexts(texts: string[]): z.ZodType {
  const filled = texts.filter(Boolean);
  if (!filled.length) return z.string();
  const fits = (schema: z.ZodType): boolean => filled.every((text) => schema.safeParse(text).success);
  const format = filled.every(isWebAddress) ? z.url() : FORMATS.find((make) => fits(make()))?.();
  return !format ? z.string() : filled.length < texts.length ? format.or(z.literal("")) : format;
}

function groupBy<Value>(values: readonly Value[], keyOf: (value: Value) => string): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    getOrMake(groups, key, () => []).push(value);
  }
  return groups;
}

/** Every key that any row has, with its values. A key that some rows lack has `undefined` among them. */
function columnsOf(rows: readonly Plain[]): Map<string, unknown[]> {
  const columns = groupBy(rows.flatMap(Object.entries), ([key]) => key);
  return new Map(
    [...columns].map(([key, entries]) => [
      key,
      [...entries.map(([, value]): unknown => value), ...(entries.length < rows.length ? [undefined] : [])],
    ]),
  );
}

const shapeOf = (rows: readonly Plain[], path: Path): Record<string, z.ZodType> =>
  Object.fromEntries([...columnsOf(rows)].map(([key, values]) => [key, infer(values, [...path, key])]));

/** The rows by their tag, if a key such as `type` decides which other keys a row has. */
function byTag(rows: readonly Plain[]): [string, Map<string, Plain[]>] | undefined {
  for (const tag of Object.keys(rows[0]!)) {
    if (!/(^| )(type|kind|method|channel|typename)$/.test(inWords(tag))) continue;
    if (!rows.every((row) => typeof row[tag] === "string" && row[tag] !== "")) continue;
    const groups = groupBy(rows, (row) => row[tag] as string);
    const keySets = [...groups.values()].map((group) => JSON.stringify([...columnsOf(group).keys()].sort()));
    if (new Set(keySets).size > 1) return [tag, groups];
  }
  return undefined;
}

function forObjects(rows: Plain[], path: Path): z.ZodType {
  // Zod's objects and records drop this key.
  if (rows.some((row) => Object.hasOwn(row, "__proto__"))) return z.unknown();
  if (rows.every((row) => !Object.keys(row).length)) return z.record(z.string(), z.string());

  // Where `constructor` or the like is absent, Zod finds the inherited one, so such a key cannot be optional.
  const inherited = (row: Plain): string[] => Object.keys(row).filter((key) => key in Object.prototype);
  const alike = [...groupBy(rows, (row) => inherited(row).sort().join()).values()];
  alike.sort(([a], [b]) => inherited(a!).length - inherited(b!).length);
  if (alike.length > 1) return z.union(alike.map((group) => z.strictObject(shapeOf(group, path))));

  const [tag, groups] = byTag(rows) ?? [];
  if (tag === undefined) return z.object(shapeOf(rows, path));
  const [first, ...others] = [...groups!].map(([value, group]) =>
    z.object({ ...shapeOf(group, path), [tag]: z.literal(value) }),
  );
  return z.discriminatedUnion(tag, [first!, ...others]);
}

const KINDS = {
  string: forTexts,
  number: (numbers: number[]) => (numbers.every(Number.isSafeInteger) ? z.int() : z.number()),
  boolean: () => z.boolean(),
  bigint: () => z.bigint(),
  date: () => z.date(),
  list: (lists: unknown[][], path: Path) =>
    z.array(
      infer(
        lists.flatMap((list) => Array.from(list)),
        [...path, "*"],
      ),
    ),
  object: forObjects,
  other: () => z.unknown(),
} satisfies Record<string, (values: never[], path: Path) => z.ZodType>;

function kindOf(value: unknown): keyof typeof KINDS {
  if (typeof value === "number") return Number.isFinite(value) ? "number" : "other";
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "other" : "date";
  if (Array.isArray(value)) return "list";
  if (isPlain(value)) return "object";
  return ["string", "boolean", "bigint"].includes(typeof value) ? (typeof value as "string") : "other";
}

/** One schema for all the values that were found at a path. With nothing to go by, it is text. */
function infer(values: readonly unknown[], path: Path): z.ZodType {
  if (path.length > MAX_DEPTH) {
    throw new Error(
      `schemaform: the sample contains itself, or is more than ${MAX_DEPTH} levels deep, under ${pathText(path.slice(0, 4))}.`,
    );
  }
  const answers = [...new Set(values)].filter((value) => value !== null && value !== undefined);
  const options = [...groupBy(answers, kindOf)].map(([kind, group]) =>
    KINDS[kind as keyof typeof KINDS](group as never[], path),
  );
  // A union gives what its first fitting option makes of a value, which beside `unknown` might be less than the value.
  const unknown = options.find((option) => option instanceof z.ZodUnknown);
  const schema = unknown ?? (options.length > 1 ? z.union(options) : (options[0] ?? z.string()));
  const nullable = values.includes(null) ? schema.nullable() : schema;
  return values.includes(undefined) ? nullable.optional() : nullable;
}

/** Infers a Zod schema from sample JSON, as a start for writing one. The sample parses under it, unchanged. */
export function schemaFromSample(sample: unknown): z.ZodType {
  return infer([sample], []);
}
