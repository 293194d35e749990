import { cleanup, fireEvent, render } from "@testing-library/react";
import Ajv from "ajv/dist/2020";
import { type } from "arktype";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { fromJsonSchema } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { fromStandardSchema } from "schemaform/standard-schema";
import { fromValibot } from "schemaform/valibot";
import { fromYup } from "schemaform/yup";
import { fromZod3 } from "schemaform/zod3";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod/v3";
import { runs } from "../support/arbitrary-schema";
import { pause } from "../support/render-form";

const size = (value) => JSON.stringify(value ?? null).length;
const rule = (value) => size(value) % 5 > 0;

/** How each library writes each kind of part. `value` gives values for it, of which many are near misses. */
const WRITERS = {
  value: {
    text: () => fc.constantFrom("a", "abc", "abcd"),
    number: () => fc.constantFrom(2, 7, 9, 0.5),
    choice: () => fc.constantFrom("red", "blue"),
    object: (shape) => fc.record(shape, { noNullPrototype: true }),
    list: (item) => fc.array(item, { maxLength: 3 }),
    union: (a, b) =>
      fc
        .oneof(fc.record({ kind: fc.constant("a"), a }), fc.record({ kind: fc.constant("b"), b }))
        .map((value) => ({ ...value })),
    nullable: (inner) => fc.option(inner),
    ruled: (inner) => inner,
    transformed: (inner) => inner,
  },
  zod3: {
    text: () => z.string().min(2),
    number: () => z.number().int().max(8),
    choice: () => z.enum(["red", "blue"]),
    object: z.object,
    list: (item) => z.array(item).max(2),
    union: (a, b) =>
      z.discriminatedUnion("kind", [z.object({ kind: z.literal("a"), a }), z.object({ kind: z.literal("b"), b })]),
    nullable: (inner) => inner.nullable(),
    ruled: (inner) => inner.refine(async (value) => rule(value)),
    transformed: (inner) => inner.transform((value) => ({ value })),
  },
  valibot: {
    text: () => v.pipe(v.string(), v.minLength(2)),
    number: () => v.pipe(v.number(), v.integer(), v.maxValue(8)),
    choice: () => v.picklist(["red", "blue"]),
    object: v.objectAsync,
    list: (item) => v.pipeAsync(v.arrayAsync(item), v.maxLength(2)),
    union: (a, b) =>
      v.variantAsync("kind", [v.objectAsync({ kind: v.literal("a"), a }), v.objectAsync({ kind: v.literal("b"), b })]),
    nullable: v.nullableAsync,
    ruled: (inner) =>
      v.pipeAsync(
        inner,
        v.checkAsync(async (value) => rule(value)),
      ),
    transformed: (inner) =>
      v.pipeAsync(
        inner,
        v.transform((value) => ({ value })),
      ),
  },
  yup: {
    text: () => yup.string().min(2).defined(),
    number: () => yup.number().integer().max(8).defined(),
    choice: () => yup.string().oneOf(["red", "blue"]).defined(),
    object: (shape) => yup.object(shape),
    list: (item) => yup.array(item).max(2).defined(),
    union: (a, b) => yup.lazy((value) => yup.object(value?.kind === "a" ? { a } : { b })),
    nullable: (inner) =>
      inner.nullable ? inner.nullable() : yup.lazy((value) => (value === null ? yup.mixed().nullable() : inner)),
    ruled: (inner) => inner.test?.("rule", "No", async (value) => rule(value)) ?? inner,
    transformed: (inner) => (inner.type === "string" && !inner._whitelist.size ? inner.uppercase() : inner),
  },
  arktype: {
    text: () => type("string >= 2"),
    number: () => type("number.integer <= 8"),
    choice: () => type("'red' | 'blue'"),
    object: type,
    list: (item) => item.array().atMostLength(2),
    union: (a, b) => type({ kind: "'a'", a }).or({ kind: "'b'", b }),
    nullable: (inner) => (inner.in.allows(null) ? inner : inner.or("null")),
    ruled: (inner) => (inner.in.allows(null) ? inner : inner.narrow(rule)),
    transformed: (inner) => inner.pipe((value) => ({ value })),
  },
  json: {
    text: () => ({ type: "string", minLength: 2 }),
    number: () => ({ allOf: [{ type: "integer" }, { maximum: 8 }] }),
    choice: () => ({ oneOf: [{ const: "red" }, { const: "blue" }] }),
    object: (properties) => ({ type: "object", properties, required: Object.keys(properties) }),
    list: (items) => ({ type: "array", items, maxItems: 2, uniqueItems: true }),
    union: (a, b) => ({
      properties: { kind: { enum: ["a", "b"] } },
      required: ["kind"],
      if: { properties: { kind: { const: "a" } } },
      then: { properties: { a }, required: ["a"] },
      else: { properties: { b }, required: ["b"] },
    }),
    nullable: (inner) => ({ anyOf: [inner, { type: "null" }] }),
    ruled: (inner) => ({ allOf: [inner], not: { enum: ["abc", 7, "red", []] } }),
    transformed: (inner) => ({ allOf: [inner], title: "Wrapped" }),
  },
};

const { part } = fc.letrec((tie) => {
  const of = (kind, count) => fc.tuple(fc.constant(kind), ...Array(count).fill(tie("part")));
  const leaf = fc.oneof(of("text", 0), of("number", 0), of("choice", 0));
  const kinds = [of("pair", 2), of("list", 1), of("union", 2), of("nullable", 1), of("ruled", 1), of("transformed", 1)];
  return { part: fc.oneof({ maxDepth: 3, depthIdentifier: "parts" }, leaf, ...kinds) };
});

function write(writer, [kind, ...parts]) {
  const [a, b] = parts.map((each) => write(writer, each));
  return kind === "pair" ? writer.object({ a, b }) : writer[kind](a, b);
}

const ajv = new Ajv({ strict: false });
const standard = async (schema, value) => {
  const result = await schema["~standard"].validate(value);
  return result.issues ? [] : [result.value];
};

test.each([
  ["zod3", fromZod3, standard],
  ["valibot", fromValibot, standard],
  [
    "yup",
    fromYup,
    (schema, value) =>
      schema.validate(value).then(
        (output) => [output],
        () => [],
      ),
  ],
  ["arktype", fromStandardSchema, standard],
  ["json", fromJsonSchema, async (schema, value) => (ajv.validate(schema, value) ? [value] : [])],
])(
  "from %s, the form and the server accept exactly what the original does, and give its output",
  async (name, adapt, judge) => {
    const counts = [0, 0];
    const samples = part.chain((plan) => fc.tuple(fc.constant(plan), write(WRITERS.value, plan)));
    await fc.assert(
      fc
        .asyncProperty(samples, async ([plan, field]) => {
          const original = WRITERS[name].object({ field: write(WRITERS[name], plan) });
          const expected = await judge(original, structuredClone({ field }));
          const [schema, onSubmit] = [adapt(original), vi.fn()];
          render(<SchemaForm schema={schema} defaultValues={{ field }} onSubmit={onSubmit} />);
          fireEvent.submit(document.querySelector("form"));
          await pause();
          counts[expected.length]++;
          expect(onSubmit.mock.calls.map(([data]) => data)).toEqual(expected);
          expect(document.querySelector("[data-slot=field-error], [data-slot=alert]") === null).toBe(
            expected.length > 0,
          );
          expect((await parseSubmission(schema, { field })).data).toEqual(expected[0]);
        })
        .afterEach(cleanup),
      runs(150),
    );
    expect(Math.min(...counts)).toBeGreaterThan(20);
  },
);
