import fc from "fast-check";
import * as z from "zod";

/*
 * Shapes whose verdict is hard to reach field by field. The values are near misses as often as not, and never blank.
 */

const word = fc.constantFrom("a", "abc", "x-a", "12");
const number = fc.constantFrom(0, 2, 7, 0.5);
const few = { maxLength: 2, size: "xsmall" } as const;

const LEAVES = [
  { schema: z.string().min(2), values: word },
  { schema: z.string().max(2), values: word },
  { schema: z.int(), values: number },
  { schema: z.number().max(5), values: number },
  // Not z.coerce, which makes 0 of a list. The form calls that unreadable.
  {
    schema: z.preprocess((value) => (value === "12" ? 12 : value), z.number()),
    values: fc.oneof(number, fc.constant("12")),
  },
  { schema: z.enum(["a", "abc"]), values: word },
  { schema: z.boolean(), values: fc.boolean() },
  { schema: z.union([z.int(), z.string().transform((text) => text.length)]), values: fc.oneof(number, word) },
];

const size = (value) => JSON.stringify(value ?? null).length;
const RULES = [
  (schema) => schema,
  (schema) => schema,
  (schema) => schema,
  (schema) => schema.refine((value) => size(value) % 7 > 0),
  (schema) => schema.refine(async (value) => size(value) % 9 > 0),
  (schema) => schema.transform((value) => ({ value })).refine(({ value }) => value !== undefined),
  (schema) => z.preprocess((value) => (Array.isArray(value) ? value.slice(0, 1) : value), schema),
];

const record = (model) => fc.record(model, { noNullPrototype: true });
const entries = (values) => fc.dictionary(word, values, { maxKeys: 2, noNullPrototype: true });
const looseRecord = z.looseRecord ?? ((_, value) => z.record(z.string(), value));

const { field } = fc.letrec((tie) => {
  const pair = fc.tuple(tie("field"), tie("field"));
  const container = fc.oneof(
    pair.map(([a, b]) => ({
      schema: z.object({ a: a.schema, b: b.schema }),
      values: record({ a: a.values, b: b.values }),
    })),
    tie("field").map(({ schema, values }) => ({ schema: z.array(schema), values: fc.array(values, few) })),
    pair.map(([a, b]) => ({ schema: z.tuple([a.schema], b.schema), values: fc.tuple(a.values, b.values) })),
    pair.map(([a, b]) => ({
      schema: looseRecord(z.string().regex(/^x-/), a.schema),
      values: entries(fc.oneof(a.values, b.values)),
    })),
    pair.map(([a, b]) => ({
      schema: z.object({ abc: a.schema.optional() }).catchall(b.schema),
      values: entries(fc.oneof(a.values, b.values)),
    })),
    fc.tuple(tie("field"), fc.constantFrom("optional", "nullable")).map(([a, wrapper]) => {
      const schema = z.object({
        a: a.schema,
        get next() {
          return schema[wrapper]();
        },
      });
      const end = wrapper === "nullable" ? { next: null } : {};
      const chain = (list) => list.reduceRight((rest, a) => ({ next: { a, ...rest } }), end).next;
      return { schema, values: fc.array(a.values, { minLength: 1, maxLength: 3 }).map(chain) };
    }),
  );
  const union = fc
    .array(fc.oneof(container, container, fc.constantFrom(...LEAVES)), { minLength: 2, maxLength: 3 })
    .map((options) => ({
      schema: z.union(options.map(({ schema }) => schema)),
      values: fc.oneof(...options.map(({ values }) => values)),
    }));
  const bare = fc.oneof({ maxDepth: 2, depthIdentifier: "shapes" }, fc.constantFrom(...LEAVES), container, union);
  return {
    field: fc
      .tuple(bare, fc.constantFrom(...RULES))
      .map(([{ schema, values }, add]) => ({ schema: add(schema), values })),
  };
});

export const awkwardSchemaWithValue = field.chain(({ schema, values }) =>
  values.map((value) => ({
    schema: z.object({ field: schema }),
    value: { field: value },
    [fc.toStringMethod]: () =>
      `${JSON.stringify(z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }))}\n${fc.stringify(value)}`,
  })),
);
