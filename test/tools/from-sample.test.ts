import fc from "fast-check";
import { describeSchema } from "schemaform/core";
import { printSchema, schemaFromSample } from "schemaform/tools";
import { expect, test } from "vitest";
import { runs } from "../support/arbitrary-schema";
import { evaluate } from "../support/evaluate";

const source = (sample) =>
  printSchema(schemaFromSample(sample))
    .replace(/^[^]*schema = |;\n$/g, "")
    .replace(/,?\s*\n\s*(?=[\]}])/g, " ")
    .replace(/\s+/g, " ");

test.each([
  ["Ada", "z.string()"],
  ["ada@example.com", "z.email()"],
  ["https://example.com/a?b=c", "z.url()"],
  ["note: call back", "z.string()"],
  [" https://example.com", "z.string()"],
  ["2026-02-28", "z.iso.date()"],
  ["2026-02-30", "z.string()"],
  ["09:30", "z.iso.time()"],
  ["2026-02-28T09:30:00Z", "z.iso.datetime()"],
  ["2026-02-28T09:30:00+01:00", "z.iso.datetime({ offset: true })"],
  ["123e4567-e89b-42d3-a456-426614174000", "z.uuid()"],
  [3, "z.int()"],
  [3.5, "z.number()"],
  [2 ** 60, "z.number()"],
  [false, "z.boolean()"],
  [null, "z.string().nullable()"],
  [new Date(0), "z.date()"],
  [[], "z.array(z.string())"],
  [{}, "z.record(z.string(), z.string())"],
  [[1, 2.5, null], "z.array(z.number().nullable())"],
  [[[], [1]], "z.array(z.array(z.int()))"],
  [["a@example.com", "none"], "z.array(z.string())"],
  [["a@example.com", ""], 'z.array(z.union([z.email(), z.literal("")]))'],
  [[1, "one"], "z.array(z.union([z.int(), z.string()]))"],
])("%j gives %s", (sample, expected) => {
  expect(source(sample)).toBe(expected);
});

test("a key that some rows lack is optional, and one that is null in some is nullable", () => {
  expect(source([{ a: 1, b: null }, { b: { c: true } }])).toBe(
    "z.array(z.object({ a: z.int().optional(), b: z.object({ c: z.boolean() }).nullable() }))",
  );
});

test("rows whose type decides their keys are a union with a chooser", () => {
  const rows = [
    { type: "card", last4: "4242" },
    { type: "bank", iban: "x" },
  ];
  expect(describeSchema(schemaFromSample(rows)).item).toMatchObject({ kind: "union", tag: "type" });
  expect(source([{ type: "a" }, { type: "b" }])).toBe("z.array(z.object({ type: z.string() }))");
});

test("a sample that holds itself is an error that names the path", () => {
  const sample = { inner: {} };
  sample.inner.outer = sample;
  expect(() => schemaFromSample(sample)).toThrow(/contains itself.*"inner\.outer/);
});

const key = fc.constantFrom("a", "b", "type", "constructor", "toString", "__proto__", "", "x.y", '"', "1");
const leaf = fc.oneof(
  fc.constantFrom(null, "", "a", "b", "a@example.com", "https://example.com", "HTTP://é.com/\t", "2026-01-01", "10:00"),
  fc.constantFrom("2026-01-01T10:00", "2026-01-01T10:00:00Z", -0, 1e21, Infinity),
  fc.jsonValue({ maxDepth: 0 }),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 4 }, leaf, fc.array(tie("json"), { maxLength: 4 }), fc.array(tie("row")), tie("row")),
  row: fc.array(fc.tuple(key, tie("json")), { maxLength: 3 }).map(Object.fromEntries),
}));

/** Also tells a lost `__proto__` key, which `toEqual` would miss. */
const entriesOf = (value) =>
  typeof value === "object" && value
    ? [
        Array.isArray(value),
        ...Object.keys(value)
          .sort()
          .map((name) => [name, entriesOf(value[name])]),
      ]
    : value;

test("any sample parses unchanged, under the schema and under its printed source", () => {
  fc.assert(
    fc.property(json, (sample) => {
      const schema = schemaFromSample(sample);
      expect(entriesOf(schema.parse(sample))).toEqual(entriesOf(sample));
      expect(entriesOf(evaluate(printSchema(schema)).parse(sample))).toEqual(entriesOf(sample));
    }),
    runs(500),
  );
});
