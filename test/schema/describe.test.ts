import { describeSchema, formRegistry } from "schemaform/core";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { withZod, zodIsAtLeast } from "../support/peers";

const nodeFor = (schema, key = "x", options?) => describeSchema(z.object({ [key]: schema }), options).fields.get(key);

describe.each([
  ["classic", z],
  ["mini", mini],
])("every type has its node in %s Zod", (_, z) => {
  test.each([
    ["string", z.string(), "string", "text"],
    ["email", z.email(), "string", "text"],
    ["template literal", z.templateLiteral(["id-", z.number()]), "string", "text"],
    ["number", z.number(), "number", "number"],
    ["int", z.int(), "number", "number"],
    ["coerced number", z.coerce.number(), "number", "number"],
    ["bigint", z.int64(), "number", "number"],
    ["boolean", z.boolean(), "boolean", "checkbox"],
    ["nullable boolean", z.nullable(z.boolean()), "boolean", "select"],
    ["literal true", z.literal(true), "boolean", "checkbox"],
    ["stringbool", z.stringbool(), "boolean", "checkbox"],
    ["enum", z.enum(["a", "b"]), "choice", "select"],
    ["literals", z.literal([1, 2]), "choice", "select"],
    ["union of literals", z.union([z.literal("a"), z.enum(["b", "c"])]), "choice", "select"],
    ["literal", z.literal("v1"), "constant", undefined],
    ["null", z.null(), "constant", undefined],
    ["undefined", z.undefined(), "constant", undefined],
    ["void", z.void(), "constant", undefined],
    ["nan", z.nan(), "constant", undefined],
    ["never", z.optional(z.never()), "constant", undefined],
    ["date", z.date(), "date", "date"],
    ["ISO date", z.iso.date(), "date", "date"],
    ["ISO time", z.iso.time(), "date", "time"],
    ["ISO datetime", z.iso.datetime(), "date", "datetime"],
    ["file", z.file(), "file", "file"],
    ["instanceof File", z.instanceof(File).check(z.refine(() => true)), "file", "file"],
    ["list of files", z.array(z.file()), "list", "file"],
    ["list of choices", z.array(z.enum(["a", "b"])), "list", "checkboxes"],
    ["set of choices", z.set(z.enum(["a", "b"])), "list", "checkboxes"],
    ["list", z.array(z.string()), "list", undefined],
    ["object", z.object({}), "object", undefined],
    ["intersection", z.intersection(z.object({ a: z.string() }), z.object({ b: z.string() })), "object", undefined],
    ["tuple", z.tuple([z.string()]), "tuple", undefined],
    ["record", z.record(z.string(), z.number()), "record", undefined],
    ["record with enum keys", z.record(z.enum(["a", "b"]), z.number()), "object", undefined],
    ["map", z.map(z.number(), z.string()), "record", undefined],
    ["union of objects", z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), "union", undefined],
    ...withZod("xor", () => [
      ["xor", z.xor([z.object({ a: z.string() }), z.object({ b: z.string() })]), "union", undefined],
    ]),
    ["union of scalars", z.union([z.number(), z.literal("auto")]), "mixed", "text"],
    ["or empty", z.union([z.url(), z.literal("")]), "string", "text"],
    ["lazy", z.lazy(() => z.number()), "number", "number"],
    ["catch", z.catch(z.number(), 0), "number", "number"],
    ["prefault", z.prefault(z.number(), 0), "number", "number"],
    ["readonly", z.readonly(z.number()), "number", "number"],
    ["nonoptional", z.nonoptional(z.optional(z.number())), "number", "number"],
    ["success", z.success(z.number()), "number", "number"],
    ["pipe", z.pipe(z.string(), z.transform(Number)), "string", "text"],
    ["preprocess", z.pipe(z.transform(Number), z.number()), "number", "number"],
    ...withZod("codec", () => [
      ["codec", z.codec(z.iso.date(), z.date(), { decode: (day) => new Date(day), encode: String }), "date", "date"],
    ]),
    ["any", z.any(), "custom", undefined],
    ["unknown", z.unknown(), "custom", undefined],
    ["custom", z.custom(), "custom", undefined],
    ["instanceof URL", z.instanceof(URL), "custom", undefined],
    ["symbol", z.symbol(), "custom", undefined],
    ["promise", z.promise(z.string()), "custom", undefined],
    ...(zodIsAtLeast(1) ? [["function", z.function(), "custom", undefined]] : []),
    ["map with object keys", z.map(z.object({}), z.string()), "custom", undefined],
  ])("%s", (_, schema, kind, widget) => {
    expect(nodeFor(schema)).toMatchObject({ kind, widget });
  });
});

test("both spellings of a format give the same node", () => {
  for (const schema of [z.email().max(9), z.string().email().max(9), z.string().trim().pipe(z.email().max(9))]) {
    expect(nodeFor(schema)).toMatchObject({ format: "email", maxLength: 9 });
  }
});

test.each([
  ["firstName", "First name"],
  ["FIRST_NAME", "First name"],
  ["first-name", "First name"],
  ["addressLine2", "Address line 2"],
  ["homepageURL", "Homepage URL"],
  ["userId", "User ID"],
  ["straße", "Straße"],
  ["***", "***"],
])("%s is labelled %s", (key, label) => {
  expect(nodeFor(z.string(), key).label).toBe(label);
});

test.each([
  ["newPassword", "password"],
  ["PASSWORD_CONFIRMATION", "password"],
  ["description", "textarea"],
  ["deliveryNotes", "textarea"],
  ["contentType", "text"],
  ["somebody", "text"],
])("a string called %s is a %s", (key, widget) => {
  expect(nodeFor(z.string(), key).widget).toBe(widget);
});

describe("metadata", () => {
  test("fields beat the registry, which beats meta, which beats the key", () => {
    const titled = z.string().meta({ title: "Meta", description: "Hint" });
    const registered = titled.clone().register(formRegistry, { label: "Registry" });
    expect(nodeFor(titled)).toMatchObject({ label: "Meta", meta: { helpText: "Hint" } });
    expect(nodeFor(registered.optional().meta({ title: "Outer meta" })).label).toBe("Registry");
    expect(nodeFor(registered, "x", { fields: { x: { label: "Fields" } } })).toMatchObject({
      label: "Fields",
      meta: { helpText: "Hint" },
    });
  });

  test("is gathered through every wrapper, the outer one winning", () => {
    const registry = z.registry();
    const inner = z.string().register(registry, { label: "Inner", placeholder: "Kept" });
    // The oldest Zod itself forgets metadata at a check.
    const outer = (zodIsAtLeast(1) ? inner.min(1) : inner)
      .transform(String)
      .nullable()
      .default("")
      .register(registry, { label: "Outer" });
    expect(nodeFor(outer, "x", { registry }).meta).toEqual({ label: "Outer", placeholder: "Kept" });
  });

  test("a shared schema gets a label for each place from fields", () => {
    const address = z.object({ city: z.string() });
    const root = describeSchema(z.object({ a: address, b: z.array(address) }), {
      fields: { "b.*.city": { label: "Town" } },
    });
    expect(root.fields.get("a").fields.get("city").label).toBe("City");
    expect(root.fields.get("b").item.fields.get("city").label).toBe("Town");
  });

  test("order sorts siblings", () => {
    const root = describeSchema(z.object({ a: z.string(), b: z.string(), c: z.string() }), {
      fields: { a: { order: 1 }, c: { order: -1 } },
    });
    expect([...root.fields.keys()]).toEqual(["c", "b", "a"]);
  });
});

test("describing runs none of the author's code", () => {
  const code = vi.fn();
  describeSchema(
    z.object({ a: z.string().refine(code).transform(code), b: z.preprocess(code, z.custom(code)) }).superRefine(code),
  );
  expect(code).not.toHaveBeenCalled();
});

describe("misuse names the path and the remedy", () => {
  test("a Zod 3 schema", () => {
    expect(() => describeSchema(z3.object({}))).toThrow(/Zod 3 schema.*fromZod3/);
    expect(() => describeSchema(z.object({ old: z3.string() }))).toThrow(/"old" is a Zod 3 schema/);
  });

  test("no schema", () => {
    expect(() => describeSchema(undefined)).toThrow(/not a Zod schema/);
  });

  test("a required cycle", () => {
    const byGetter = z.object({
      get next() {
        return byGetter;
      },
    });
    const byList = z.object({ kids: z.lazy(() => z.array(byList).min(1)) });
    const byFactory = () => z.object({ self: z.lazy(byFactory) });
    expect(() => describeSchema(byGetter)).toThrow(/"next" requires itself.*optional/);
    expect(() => describeSchema(byList)).toThrow(/"kids\.\*" requires itself/);
    expect(() => describeSchema(byFactory())).toThrow(/"self.*requires itself/);
  });

  test("an unknown path", () => {
    const schema = z.object({ items: z.array(z.object({ price: z.number() })) });
    expect(() => describeSchema(schema, { fields: { "items.*.cost": {} } })).toThrow(
      /"items\.\*\.cost".*items\.\*\.price/,
    );
    expect(() => describeSchema(schema, { fields: { "items.0.price": {} } })).toThrow(
      /"items\.0\.price".*items\.\*\.price/,
    );
  });
});
