import fc from "fast-check";
import * as z from "zod";
import { zodIsAtLeast } from "./peers";

/** A schema, and a source of inputs that it accepts. */
const kind = (schema, values) => ({ schema, values });

const date = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
const text = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.constantFrom("", " ", "a\nb", "a\r\nb", "0", "null", " x "),
);

const LEAVES = [
  kind(z.string(), text),
  kind(z.string().trim().min(1), fc.constantFrom(" a ", "b")),
  kind(
    z.string().transform((value) => value.length),
    text,
  ),
  kind(z.email(), fc.constantFrom("a@example.com", "B@example.org")),
  kind(z.url().or(z.literal("")), fc.constantFrom("", "https://example.com")),
  kind(z.number(), number),
  kind(z.int().min(0).max(9), fc.nat(9)),
  kind(z.coerce.number(), fc.oneof(fc.integer(), fc.integer().map(String))),
  kind(z.bigint(), fc.bigInt()),
  kind(z.boolean(), fc.boolean()),
  kind(z.stringbool(), fc.constantFrom("yes", "OFF", "1")),
  kind(z.enum(["a", "b", ""]), fc.constantFrom("a", "b", "")),
  kind(z.literal([0, "0", false]), fc.constantFrom(0, "0", false)),
  kind(z.literal("fixed"), fc.constant("fixed")),
  kind(z.null(), fc.constant(null)),
  kind(z.date(), date),
  kind(
    z.iso.date(),
    date.map((value) => value.toISOString().slice(0, 10)),
  ),
  kind(
    z.iso.time(),
    date.map((value) => value.toISOString().slice(11, 23)),
  ),
  kind(
    z.iso.datetime({ offset: true }),
    date.map((value) => value.toISOString().replace("Z", "+05:30")),
  ),
  kind(z.union([z.string(), z.number()]), fc.oneof(text, number)),
  kind(
    z.preprocess((value) => (value === "" ? undefined : value), z.string()),
    fc.constantFrom("a", " b"),
  ),
  kind(z.array(z.enum(["x", "y"])), fc.shuffledSubarray(["x", "y"])),
];

/** Older Zods refuse these themselves. */
const takesConstructor = zodIsAtLeast(5);
const joinsStrict = z
  .strictObject({ a: z.null() })
  .and(z.strictObject({ b: z.null() }))
  .safeParse({ a: null, b: null }).success;

const KEYS = ["a", "b", "id", "type", "root", "message", "constructor", "x.y", "z[0]", "7", "password", "notes"].filter(
  (key) => takesConstructor || key !== "constructor",
);

const orElse = (values, blank) => fc.oneof({ arbitrary: values, weight: 2 }, fc.constant(blank));
const first = (values) => fc.sample(values, { seed: 1, numRuns: 1 })[0];

const WRAPPERS = [
  (inner) => inner,
  (inner) => inner,
  ({ schema, values }) => kind(schema.optional(), orElse(values, undefined)),
  ({ schema, values }) => kind(schema.nullable(), orElse(values, null)),
  ({ schema, values }) => kind(schema.nullish(), orElse(orElse(values, null), undefined)),
  ({ schema, values }) => kind(schema.default(schema.parse(first(values))), orElse(values, undefined)),
  ({ schema, values }) =>
    kind(
      schema.prefault(() => first(values)),
      orElse(values, undefined),
    ),
  ({ schema, values }) =>
    kind(
      z.lazy(() => schema.readonly()),
      values,
    ),
  ({ schema, values }) =>
    kind(
      schema.refine(() => true),
      values,
    ),
];

/** Without a prototype, since Zod would otherwise find `constructor` on every object. */
function objectOf(entries, make = z.object) {
  const values = fc
    .tuple(...entries.map(([, { values }]) => values))
    .map((all) =>
      Object.assign(
        Object.create(null),
        Object.fromEntries(entries.map(([key], i) => [key, all[i]]).filter(([, value]) => value !== undefined)),
      ),
    );
  return kind(make(Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]))), values);
}

const tagged = (tag, entries) =>
  objectOf([["kind", kind(z.literal(tag), fc.constant(tag))], ...entries], z.strictObject);
const few = { maxLength: 3 };

const { object } = fc.letrec((tie) => {
  const field = tie("field");
  const entries = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), field), {
    selector: ([key]) => key,
    minLength: 1,
    maxLength: 4,
  });
  const named = (key, strict = true) =>
    field.map((inner) =>
      objectOf(
        [
          [key, inner],
          [`${key}Flag`, kind(z.boolean(), fc.boolean())],
        ],
        strict ? z.strictObject : z.object,
      ),
    );
  const container = fc.oneof(
    tie("object"),
    field.map(({ schema, values }) => kind(z.array(schema), fc.array(values, few))),
    fc
      .tuple(field, field)
      .map(([a, b]) => kind(z.tuple([a.schema, b.schema, z.boolean()]), fc.tuple(a.values, b.values, fc.boolean()))),
    field.map(({ schema, values }) =>
      kind(
        z.record(z.string(), schema),
        fc.dictionary(
          fc.constantFrom(...KEYS),
          values.filter((value) => value !== undefined),
          { maxKeys: 3, noNullPrototype: true },
        ),
      ),
    ),
    field.map(({ schema, values }) =>
      kind(
        z.map(z.int(), schema),
        fc.array(fc.tuple(fc.nat(9), values), few).map((pairs) => new Map(pairs)),
      ),
    ),
    fc.constant(
      kind(
        z.set(z.int()),
        fc.array(fc.integer(), few).map((items) => new Set(items)),
      ),
    ),
    fc.tuple(entries, entries).map(([left, right]) => {
      const [a, b] = [tagged("one", left), tagged(2, right)];
      return kind(z.discriminatedUnion("kind", [a.schema, b.schema]), fc.oneof(a.values, b.values));
    }),
    fc.tuple(named("p"), named("q")).map(([a, b]) => kind(z.union([a.schema, b.schema]), fc.oneof(a.values, b.values))),
    fc.tuple(named("p", joinsStrict), named("q", joinsStrict)).map(([a, b]) =>
      kind(
        a.schema.and(b.schema),
        fc.tuple(a.values, b.values).map(([x, y]) => ({ ...x, ...y })),
      ),
    ),
  );
  const bare = fc.oneof({ maxDepth: 3, depthIdentifier: "schema" }, fc.constantFrom(...LEAVES), container);
  return {
    field: fc.tuple(bare, fc.constantFrom(...WRAPPERS)).map(([inner, wrap]) => wrap(inner)),
    object: entries.map((list) => objectOf(list)),
  };
});

/** A nested schema, with an input that it accepts and a second one. */
export const schemaWithValue = object.chain(({ schema, values }) =>
  fc.record({ schema: fc.constant(schema), value: values, other: values }).map((sample) =>
    Object.assign(sample, {
      [fc.toStringMethod]: () => `${outline(schema)}\n${fc.stringify(sample.value)}\n${fc.stringify(sample.other)}`,
    }),
  ),
);

/** A schema in a line, for when a property fails. */
function outline({ def }) {
  const parts = def.shape
    ? Object.entries(def.shape).map(([key, inner]) => `${key}: ${outline(inner)}`)
    : [
        def.innerType,
        def.element,
        def.valueType,
        def.in,
        def.left,
        def.right,
        def.getter?.(),
        ...(def.items ?? def.options ?? []),
      ]
        .filter(Boolean)
        .map(outline);
  return `${def.format ?? def.type}(${parts.join(", ")})`;
}

/** Seeded, so a failure repeats. `PROPERTY_SEED` and `PROPERTY_RUNS` widen the search. */
export const runs = (numRuns) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20261),
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
});
