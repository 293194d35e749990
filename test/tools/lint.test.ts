import { formRegistry } from "schemaform/core";
import { lintSchema } from "schemaform/tools";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

const lint = (field, meta?) => lintSchema(z.object({ field }), { fields: meta && { field: meta } });

test.each([
  ["a custom type", z.custom(), undefined, /no widget.*`widget`/],
  ["any", z.any().optional(), undefined, /z\.any\(\) has no widget/],
  ["a hidden id", z.uuid(), { hidden: true }, /required but hidden/],
  ["a hidden bare string", z.string(), { hidden: true }, /required but hidden/],
  ["a hidden section", z.object({ a: z.string() }), { hidden: true }, /required but hidden/],
  ["a bare string", z.string(), undefined, /accepts an empty string.*\.min\(1\)/],
  ["a string with only a maximum", z.string().trim().max(9), undefined, /accepts an empty string/],
  ["a marker that the schema does not hold to", mini.string(), { required: true }, /accepts an empty string/],
  ["a default that is too small", z.number().min(1).default(0), undefined, /default is invalid.*at least 1/],
  ["an empty default for an email", z.email().default(""), undefined, /default is invalid/],
  ["a default that is not a choice", z.enum(["a"]).default("b"), undefined, /listed options/],
  ["a default of another type", z.number().default("5"), undefined, /default is invalid/],
  ["a prefault", z.string().min(2).transform(Number).prefault("1"), undefined, /at least 2 characters/],
  ["a default list that is too short", z.array(z.int()).min(1).default([]), { itemLabel: "Size" }, /at least 1 item/],
  ["a fault inside a default", z.object({ age: z.int().max(9) }).default({ age: 10 }), undefined, /Age must be/],
  ["a phrase that nobody types", z.literal("delete my account"), undefined, /without being shown/],
  ["rows with no name", z.array(z.int()), undefined, /called "Item".*itemLabel/],
  [
    "branches that look alike",
    z.union([z.object({ a: z.int().min(5) }), z.object({ a: z.int().max(1) })]),
    undefined,
    /numbered/,
  ],
  [
    "an option that a smaller one hides",
    z.union([z.object({ a: z.int() }), z.object({ a: z.int(), b: z.int() })]),
    undefined,
    /strip the values of option 2/,
  ],
  [
    "an option that an optional one hides",
    z.union([z.object({ a: z.int().optional() }), z.object({ b: z.int() })]),
    undefined,
    /strip the values of option 2/,
  ],
])("it finds %s", (_, field, meta, message) => {
  expect(lint(field, meta)).toEqual([{ path: "field", message: expect.stringMatching(message) }]);
});

test.each([
  [z.custom(), { widget: "map" }],
  [z.array(z.any()), { widget: "map" }],
  [z.any().optional(), { hidden: true }],
  [z.string().default("a"), { hidden: true }],
  [z.literal("a"), { hidden: true }],
  [z.string(), { required: false }],
  [z.string().min(1)],
  [z.string().min(0)],
  [z.string().regex(/a/)],
  [z.string().optional()],
  [z.string().nullable()],
  [z.string().default("")],
  [z.email()],
  [z.union([z.strictObject({ a: z.int() }), z.object({ a: z.int(), b: z.int() })])],
  [z.union([z.object({ a: z.int(), b: z.int() }), z.object({ a: z.int() })])],
  [z.union([z.object({ a: z.int() }), z.object({ b: z.int() })])],
  [z.string().transform(Number).default(5)],
  [z.object({ a: z.string().transform(Number) }).default({ a: 5 })],
  [z.object({ a: z.int().optional() }).default({})],
  [z.date().default(() => new Date())],
  [z.stringbool().default(false)],
  [z.discriminatedUnion("k", [z.object({ k: z.literal("a") }), z.object({ k: z.literal("b") })]).default({ k: "b" })],
])("it passes a sound field (%#)", (field, meta) => {
  expect(lint(field, meta)).toEqual([]);
});

test("paths reach into rows, branches and recursion, once each", () => {
  const tree = z.object({
    rows: z.array(z.object({ name: z.string() })),
    contact: z.discriminatedUnion("by", [
      z.object({ by: z.literal("post"), to: z.string() }),
      z.object({ by: z.literal("hand"), to: z.string() }),
    ]),
    get children() {
      return z.array(tree);
    },
  });
  expect(lintSchema(tree).map(({ path }) => path)).toEqual(["rows.*.name", "contact.to"]);
});

test("it reads the registry that it is given", () => {
  const registry = z.registry();
  const schema = z.object({
    a: z.any().register(formRegistry, { widget: "x" }),
    b: z.any().register(registry, { widget: "x" }),
  });
  expect(lintSchema(schema).map(({ path }) => path)).toEqual(["b"]);
  expect(lintSchema(schema, { registry }).map(({ path }) => path)).toEqual(["a"]);
});

test("it runs none of the author's code", () => {
  const rule = vi.fn();
  expect(
    lintSchema(z.object({ a: z.string().refine(rule), b: z.int().refine(rule).transform(rule).prefault(1) })),
  ).toEqual([]);
  expect(rule).not.toHaveBeenCalled();
});

test("it asks about a name that may be a secret's, until the author has said", () => {
  const schema = z.object({ webhookUrl: z.url(), dsn: z.string().min(1), apiKey: z.string().min(1) });
  expect(lintSchema(schema).map(({ path }) => path)).toEqual(["webhookUrl", "dsn"]);
  expect(lintSchema(schema, { fields: { webhookUrl: { sensitive: false }, dsn: { sensitive: true } } })).toEqual([]);
});
