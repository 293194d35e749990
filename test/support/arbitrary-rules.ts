import fc from "fast-check";
import * as z from "zod";

/** Values have the right type and are never blank, so it is the rules alone that decide. */
const word = fc.constantFrom("abc", "abcd", "abcde", "abcdef", "a");
const number = fc.constantFrom(1, 2, 3, 4, 5, 6, 20, 0.5);

const LEAVES = [
  { schema: z.string().min(2), values: word },
  {
    schema: z
      .string()
      .transform((text) => text.length)
      .pipe(z.number().max(5)),
    values: word,
  },
  { schema: z.int().max(10), values: number },
  { schema: z.number(), values: number },
  { schema: z.boolean(), values: fc.boolean() },
  { schema: z.union([z.email(), z.literal("abc")]), values: fc.constantFrom("abc", "a@example.com", "abc", "a") },
];

/** Passes about nine times in ten, by looking at all of a value or at its first part. */
const hash = (value) => [...(JSON.stringify(value) ?? "")].reduce((sum, char) => sum + char.charCodeAt(0), 0);
const whole = (value) => hash(value) % 10 > 0;
const first = (value) => whole(Array.isArray(value) ? value[0] : (value?.a ?? value));

const RULES = [
  (schema) => schema,
  (schema) => schema,
  (schema) => schema.refine(whole),
  (schema) => schema.refine(first, { path: ["a"] }),
  (schema) => schema.refine(async (value) => first(value), "Refused later"),
  (schema) =>
    schema.superRefine((value, context) => whole(value) || context.addIssue({ code: "custom", path: [0, "nowhere"] })),
  (schema) => schema.transform((value) => [value]).refine(first),
  (schema) => schema.refine((value) => whole(value) || JSON.parse("{")),
  (schema) => schema.nullable().refine(first, { abort: true }),
];

const objectOf = (a, b, more = {}) => ({
  schema: z.object({
    a: a.schema,
    b: b.schema,
    ...Object.fromEntries(Object.entries(more).map(([key, tag]) => [key, z.literal(tag)])),
  }),
  values: fc.record({ a: a.values, b: b.values }, { noNullPrototype: true }).map((value) => ({ ...value, ...more })),
});
const withRule = (inner) =>
  fc.tuple(inner, fc.constantFrom(...RULES)).map(([{ schema, values }, add]) => ({ schema: add(schema), values }));

const { object } = fc.letrec((tie) => {
  const pair = fc.tuple(tie("field"), tie("field"));
  return {
    object: withRule(pair.map(([a, b]) => objectOf(a, b))),
    field: fc.oneof(
      { maxDepth: 2, depthIdentifier: "rules" },
      withRule(fc.constantFrom(...LEAVES)),
      withRule(fc.constantFrom(...LEAVES)),
      tie("object"),
      withRule(
        tie("field").map(({ schema, values }) => ({
          schema: z.array(schema).max(2),
          values: fc.array(values, { minLength: 1, maxLength: 3, size: "xsmall" }),
        })),
      ),
      withRule(
        pair.map(([a, b]) => {
          const [x, y] = [objectOf(a, b, { kind: "x" }), objectOf(b, a, { kind: "y" })];
          return {
            schema: z.discriminatedUnion("kind", [x.schema.refine(first), y.schema]),
            values: fc.oneof(x.values, y.values),
          };
        }),
      ),
    ),
  };
});

/** A nested schema with rules of every kind, and a value that it may or may not accept. */
export const ruledSchemaWithValue = object.chain(({ schema, values }) =>
  values.map((value) => ({ schema, value, [fc.toStringMethod]: () => fc.stringify(value) })),
);
