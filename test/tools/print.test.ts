import fc from "fast-check";
import { formRegistry } from "schemaform/core";
import { printSchema } from "schemaform/tools";
import { expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { runs, schemaWithValue } from "../support/arbitrary-schema";
import { evaluate } from "../support/evaluate";
import { withZod, zodCanRun, zodIsAtLeast } from "../support/peers";

const expression = (schema) => printSchema(schema).replace(/^[^]*const schema = |;\n$/g, "");

test("it prints a module", () => {
  const schema = z.object({
    name: z.string().min(2, "Too short").register(formRegistry, { label: "Full name" }),
    address: z.object({ city: z.string().describe("Or town") }).optional(),
  });
  expect(printSchema(schema)).toBe(`import { formRegistry } from "schemaform/core";
import * as z from "zod";

export const schema = z.object({
  name: z.string().min(2, "Too short").register(formRegistry, { label: "Full name" }),
  address: z.object({
    city: z.string().describe("Or town"),
  }).optional(),
});
`);
});

// prettier-ignore
test.each([
  'z.string("Type something").trim().toLowerCase().max(5, { abort: true, error: "No" })',
  'z.string().length(2).regex(/^a\\/"b$/iu).startsWith("a").endsWith("b").includes("c", { position: 1 }).uppercase()',
  'z.string().min(1).check(z.email())', 'z.string().check(z.email("Bad"))',
  'z.email("Bad")', "z.email({ pattern: /a/ })", "z.url({ protocol: /^https$/ })", 'z.uuid({ version: "v4" })',
  "z.e164()", "z.creditCard()", "z.hostname()", "z.hex()", 'z.stringFormat("object", /a/)', 'z.jwt({ alg: "HS256" })',
  "z.iso.date()", "z.iso.time({ precision: -1 })", "z.iso.datetime({ offset: true, local: true })", "z.iso.duration()",
  "z.number().int().gt(0).max(1.5).multipleOf(0.5)", "z.int().min(-0)", "z.int32()", "z.coerce.number()", "z.bigint().lt(5n)",
  'z.date().min(new Date("2026-01-01T00:00:00.000Z"))', 'z.file().max(5).mime(["image/png"])', "z.instanceof(File)",
  'z.instanceof(File, { error: "Pick one" })',
  "z.boolean()", "z.stringbool()", 'z.stringbool({ truthy: ["Y"], case: "sensitive" })',
  "z.null()", "z.unknown()", "z.never()", 'z.literal(true, "Agree")', 'z.literal([1, "1", null])',
  'z.enum(["a", "b"])', "z.enum({ Low: 1, High: 2 })", 'z.templateLiteral(["a", z.number()])',
  "z.array(z.int()).min(1)", "z.set(z.int()).max(2)", "z.tuple([z.int()], z.string()).check(z.minLength(2))",
  "z.record(z.string(), z.int())", 'z.partialRecord(z.enum(["a"]), z.int())', "z.looseRecord(z.email(), z.int())",
  "z.map(z.int(), z.int())", "z.strictObject({})", "z.looseObject({})", "z.object({}).catchall(z.int())",
  "z.union([z.int(), z.string()])", "z.xor([z.int(), z.number()])", 'z.discriminatedUnion("kind", [])',
  "z.intersection(z.int(), z.number())", "z.string().pipe(z.email())",
  "z.int().nullable().optional().nonoptional().readonly()", "z.int().exactOptional()",
  "z.int().default(1)", "z.int().prefault(1)", "z.int().catch(0)", "z.set(z.int()).default(new Set([1]))",
  'z.int().meta({ title: "A", examples: [1] })',
].filter((source) => zodCanRun(source) && (zodIsAtLeast(5) || !source.includes('"kind", []'))))("%s prints as it was written", (source) => {
  expect(expression(evaluate(`const schema = ${source}`))).toBe(source);
});

test("zod/mini and the older spellings print as classic Zod", () => {
  expect(expression(mini.optional(mini.string().check(mini.minLength(1))))).toBe("z.string().min(1).optional()");
  expect(expression(z.string().email().max(9))).toBe("z.email().max(9)");
});

test("odd keys and text stay text", () => {
  const odd = ["__proto__", "a-b", "1a", "", '"); throw 1; ("', "`${a}`", "</script>", "a\u2028\n\\", "\ud800"];
  const schema = z.object(Object.fromEntries(odd.map((text) => [text, z.enum([text, "b"], text).describe(text)])));
  const source = printSchema(schema);
  const { shape } = evaluate(source);
  expect(source).not.toMatch(/<\/script|\u2028/);
  expect(Object.entries(shape).map(([key, field]) => [key, field.description, field.options[0]])).toEqual(
    odd.map((text) => [text, text, text]),
  );
});

test("recursion becomes a getter, and a shared part a constant", () => {
  const address = z.object({ city: z.string(), street: z.string(), postalCode: z.string().min(1).max(10) });
  const person = z.object({ home: address, work: address.optional(), friends: z.array(z.lazy(() => person)) });
  const source = printSchema(person);
  expect(source).toContain("const homeSchema = z.object({");
  expect(source).toContain("work: homeSchema.optional(),\n  get friends() {\n    return z.array(schema);\n  },");
  const home = { city: "", street: "", postalCode: "1" };
  expect(evaluate(source).safeParse({ home, friends: [{ home, friends: [1] }] }).error.issues[0].path).toEqual([
    "friends",
    0,
    "friends",
    0,
  ]);
});

const node = { type: "object", properties: { next: { $ref: "#/$defs/node", description: "More" } } };
test.each([
  ["with no object in it", z.json(), { a: [[1, null]] }],
  ...(!zodIsAtLeast(5)
    ? []
    : [
        ["in a described $ref", z.fromJSONSchema({ $ref: "#/$defs/node", $defs: { node } }), { next: { next: {} } }],
        [
          "beside a catchall",
          z.fromJSONSchema({
            type: "object",
            properties: { a: { $ref: "#" } },
            additionalProperties: { type: "number" },
          }),
          { a: { a: { b: 1 } } },
        ],
      ]),
])("recursion %s runs", (_, schema, value) => {
  const copy = evaluate(printSchema(schema));
  expect(copy.parse(value)).toEqual(value);
  expect(copy.safeParse(() => 1).success).toBe(false);
});

test("parts that share parts do not multiply", () => {
  let schema = z.object({});
  for (let level = 0; level < 30; level++) schema = z.object({ left: schema, right: schema });
  expect(printSchema(schema).length).toBeLessThan(5000);
});

const endless = () => z.object({ next: z.lazy(endless) });
test.each([
  ["a refine", z.string().refine(Boolean)],
  ["a refine", z.object({}).superRefine(() => {})],
  ["a transform", z.string().transform(Number)],
  ["a transform", z.preprocess(String, z.string())],
  ...withZod("codec", () => [["a codec", z.codec(z.string(), z.number(), { decode: Number, encode: String })]]),
  ["a custom type", z.custom()],
  ["an overwrite", z.string().overwrite((text) => text)],
  ["a message that is a function", z.string().min(1, { error: () => "No" })],
  ["a default that is a function", z.date().default(() => new Date())],
  ["a catch that is a function", z.int().catch(() => 1)],
  ["a function", z.string().register(formRegistry, { when: () => true })],
  ["a schema that never ends", endless()],
])("%s is an error that names its path", (what, part) => {
  const schema = z.object({ rows: z.array(z.object({ odd: part })) });
  expect(() => printSchema(schema)).toThrow(`cannot print ${what} at "rows.*.odd`);
});

test("a printed schema parses as the original does", () => {
  let printed = 0;
  fc.assert(
    fc.property(schemaWithValue, fc.jsonValue(), ({ schema, value }, junk) => {
      let source;
      try {
        source = printSchema(schema);
      } catch (error) {
        return void expect(error.message).toMatch(/cannot print a (refine|transform|default that is a function) at/);
      }
      printed++;
      const copy = evaluate(source);
      expect(copy.parse(value)).toEqual(schema.parse(value));
      const spoilt = { ...value, [Object.keys(schema.shape)[0]]: junk };
      expect(copy.safeParse(spoilt).error?.issues).toEqual(schema.safeParse(spoilt).error?.issues);
    }),
    runs(400),
  );
  expect(printed).toBeGreaterThan(50);
});
