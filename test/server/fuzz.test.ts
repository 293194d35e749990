// @vitest-environment node
import fc from "fast-check";
import { toFormData } from "schemaform/core";
import { parseSubmission } from "schemaform/server";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { runs, schemaWithValue } from "../support/arbitrary-schema";

/** Work is counted in the library's own steps: each look at a schema, and each comparison of two values. */
const work = vi.hoisted(() => ({ steps: 0 }));
const counting = vi.hoisted(() => (name) => async (original) => {
  const real = await original();
  return { ...real, [name]: (...args) => (work.steps++, real[name](...args)) };
});
vi.mock("../../src/schema/internals", counting("defOf"));
vi.mock("../../src/values/objects", counting("same"));

const [HIDDEN, SECRET] = ["h1dden", "s3cr3t"];
const hidden = z
  .string()
  .optional()
  .meta({ when: () => false });

/** Recursive schemas. Every object in them has a hidden field and a secret. */
const recursive = fc
  .record({
    union: fc.constantFrom("plain", "discriminated", "untagged", "beside"),
    tags: fc.integer({ min: 2, max: 4 }),
    link: fc.constantFrom("optional", "list", "record", "tuple"),
    loose: fc.boolean(),
  })
  .map((shape) => {
    const object = (keys) =>
      (shape.loose ? z.looseObject : z.object)({ ...keys, hidden, password: z.string().min(9).optional() });
    const link = {
      optional: (to) => to,
      list: z.array,
      record: (to) => z.record(z.string(), to),
      tuple: (to) => z.tuple([z.number().optional()], to),
    }[shape.link];
    const schema = z.lazy(() => {
      const branches = [..."abcd".slice(0, shape.tags)].map((tag) =>
        object({
          ...(shape.union === "untagged" ? { [tag]: z.string() } : { kind: z.literal(tag) }),
          child: link(schema).optional(),
        }),
      );
      if (shape.union === "beside")
        return object({ n: z.number().optional() }).and(z.discriminatedUnion("kind", branches));
      return shape.union === "discriminated"
        ? z.discriminatedUnion("kind", branches)
        : z.union([...branches, z.number()]);
    });
    /** Whether a `hidden` key has come through in any object that the schema declares. */
    const leaks = (data) =>
      data?.hidden !== undefined ||
      (shape.link === "optional" ? [data?.child].filter(Boolean) : Object.values(data?.child ?? {})).some(leaks);
    return {
      leaks,
      schema: object({ child: link(schema).optional() }),
      [fc.toStringMethod]: () => JSON.stringify(shape),
    };
  });

const KEYS =
  "child child child kind a b n 0 1 7 -1 999999999 __proto__ constructor toString length sf~keys sf~choice sf~extras sf~x%002ey".split(
    " ",
  );
const scalar = fc.oneof(
  fc.constantFrom("", "a", "b", "0", "1", "on", "sf~", 1, null, true),
  fc.string({ maxLength: 4 }),
);
const { value } = fc.letrec((tie) => ({
  object: fc
    .tuple(
      fc.constantFrom("a", "b", "c", undefined),
      fc.dictionary(fc.constantFrom(...KEYS), tie("value"), { maxKeys: 3 }),
      fc.boolean(),
    )
    .map(([kind, more, secret]) => ({
      kind,
      ...(kind && { [kind]: "" }),
      ...more,
      hidden: HIDDEN,
      ...(secret && { password: SECRET }),
    })),
  value: fc.oneof(
    { maxDepth: 6, depthSize: "xlarge" },
    scalar,
    { arbitrary: tie("object"), weight: 4 },
    fc.array(tie("value"), { maxLength: 3 }),
    fc.record({ $: fc.constantFrom("Map", "Set", "Date", "bigint", "File", "object", "number"), v: tie("value") }),
  ),
}));
const name = fc.array(fc.constantFrom(...KEYS, ""), { maxLength: 6 }).map((keys) => keys.join("."));
const entry = fc.oneof(
  fc.tuple(name, fc.oneof(scalar.map(String), fc.constant(new File(["x"], "x")))),
  name.map((path) => [`${path}.hidden`, HIDDEN]),
  name.map((path) => [`${path}.password`, SECRET]),
);
const note = fc.record(
  {
    whole: fc.boolean(),
    locale: fc.constantFrom("en-US", "de-DE", "ar-EG"),
    defaults: fc.array(name, { maxLength: 2 }),
    exact: fc.dictionary(
      fc.oneof(
        name,
        name.map((path) => `${path}.sf~extras`),
      ),
      fc.tuple(fc.constantFrom(null, ""), value),
      { maxKeys: 3 },
    ),
  },
  { requiredKeys: [] },
);

const post = (body, type) =>
  new Request("http://127.0.0.1/", { method: "POST", body, headers: type && { "content-type": type } });
const inputsOf = (json, entries, noted) => {
  const form = new FormData();
  for (const each of entries) form.append(...each);
  form.append("sf~form", JSON.stringify(noted));
  return [
    json,
    { child: json },
    { ...Object(json), "sf~form": JSON.stringify(noted) },
    form,
    post(form),
    post(JSON.stringify({ child: json }), "application/json"),
  ];
};
const hasSecretAsKey = (value) =>
  typeof value === "object" &&
  Object.entries(value ?? {}).some(
    ([key, inner]) => (key === "sf~keys" && inner?.password === SECRET) || hasSecretAsKey(inner),
  );
const inputs = [value, fc.array(entry, { maxLength: 8 }), note];

test("no input makes it throw, lets a hidden answer in, echoes a secret or costs more than its size allows", async () => {
  const property = fc.asyncProperty(recursive, ...inputs, async ({ schema, leaks }, json, entries, noted) => {
    const size = JSON.stringify([json, entries, noted]).length;
    const asKey = hasSecretAsKey([json, noted]) || entries.some(([name]) => /sf~keys\.+password$/.test(name));
    for (const input of inputsOf(json, entries, noted)) {
      work.steps = 0;
      const result = await parseSubmission(schema, input);
      expect(result.success || [400, 413, 422].includes(result.status)).toBe(true);
      if (result.success) expect(leaks(result.data)).toBe(false);
      // What was sent where a key belongs is a key, whatever it spells.
      else if (!asKey) expect(JSON.stringify(result).replaceAll(`\\"${SECRET}`, "")).not.toContain(SECRET);
      expect(work.steps).toBeGreaterThan(0);
      expect(work.steps).toBeLessThan(2000 + 100 * size);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  await fc.assert(property, runs(300));
}, 3_600_000);

test("nor do any bytes make it throw, under any schema of the other property tests", async () => {
  const type = fc.constantFrom(
    "application/json",
    "application/x-www-form-urlencoded",
    "multipart/form-data; boundary=b",
  );
  const property = fc.asyncProperty(
    schemaWithValue,
    ...inputs,
    fc.uint8Array(),
    type,
    async ({ schema }, json, entries, noted, bytes, type) => {
      for (const input of [
        ...inputsOf(json, entries, noted),
        { a: json, b: [json], id: { kind: "one", a: json } },
        post(bytes, type),
      ]) {
        const result = await parseSubmission(schema, input);
        expect(result.success || [400, 413, 422].includes(result.status)).toBe(true);
        expect(() => result.success || JSON.stringify(result)).not.toThrow();
      }
    },
  );
  await fc.assert(property, runs(300));
}, 3_600_000);

test("ten times the rows, or three times the depth, cost no more steps for each", async () => {
  const tree = z.lazy(() =>
    z.union([z.number(), ...[..."ab"].map((tag) => z.object({ kind: z.literal(tag), child: tree }))]),
  );
  const schema = z.object({ rows: z.array(tree) });
  const nest = (depth) => (depth ? { kind: "b", child: nest(depth - 1) } : "x");
  const stepsFor = async (count, depth, encode) => {
    const input = encode({ rows: Array.from({ length: count }, () => nest(depth)) });
    work.steps = 0;
    expect((await parseSubmission(schema, input)).status).toBe(422);
    return work.steps / count / depth;
  };
  for (const encode of [(input) => input, (input) => toFormData(schema, input)]) {
    const few = await stepsFor(20, 2, encode);
    expect(await stepsFor(200, 2, encode)).toBeLessThanOrEqual(few);
    expect(await stepsFor(20, 6, encode)).toBeLessThanOrEqual(few * 1.2);
  }
});

test("JSON that goes straight to the schema gives what it would through fields", async () => {
  const property = fc.asyncProperty(
    schemaWithValue,
    fc.jsonValue({ maxDepth: 1 }),
    async ({ schema, value }, stray) => {
      const json = JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)));
      for (const input of [json, { ...json, a: stray }])
        expect(await parseSubmission(schema, input)).toEqual(
          await parseSubmission(schema, input, { fields: { "": { when: () => true } } }),
        );
    },
  );
  await fc.assert(property, runs(400));
}, 3_600_000);
