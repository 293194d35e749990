// @vitest-environment node
import { format } from "@cfworker/json-schema";
import fc from "fast-check";
import { Readable } from "node:stream";
import { fromJsonSchema } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { fromYup } from "schemaform/yup";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { runs } from "../support/arbitrary-schema";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

describe("a value that is reshaped into place", () => {
  const ticket = z.object({ staff: z.boolean(), rebate: z.number().optional(), price: z.number().optional() });
  const fields = {
    "ticket.rebate": { when: ({ siblings }) => siblings.staff },
    "ticket.price": { compute: ({ siblings }) => (siblings.staff ? 5 : 20) },
  };
  const parse = (schema, body) => parseSubmission(z.object({ ticket: schema }), { ticket: body }, { fields });
  const flatten = (value) => ({ ...value, ...value.more });
  const snake = yup
    .object({ staff: yup.boolean(), rebate: yup.number(), price: yup.number() })
    .from("is_staff", "staff")
    .from("off", "rebate");

  test.each([
    ["an undeclared key", z.preprocess(flatten, ticket), { staff: false, more: { rebate: 9 } }, "rebate"],
    [
      "a key that changes the condition",
      z.preprocess(flatten, ticket),
      { staff: true, rebate: 9, more: { staff: false, price: 20 } },
      "rebate",
    ],
    [
      "a field of any shape",
      z.preprocess(flatten, ticket.extend({ more: z.any() })),
      { staff: false, more: { rebate: 9 } },
      "rebate",
    ],
    [
      "an async preprocess",
      z.preprocess(async (value) => flatten(value), ticket),
      { staff: false, more: { price: 1 } },
      "price",
    ],
    ["text", z.preprocess((text) => JSON.parse(text), ticket), '{"staff":false,"price":1}', "price"],
    ["Yup's from()", fromYup(snake), { staff: false, off: 9 }, "rebate"],
  ])("through %s is rejected", async (_, schema, body, key) => {
    const { status, fieldErrors } = await parse(schema, body);
    expect([status, Object.keys(fieldErrors)]).toEqual([422, [expect.stringMatching(`^ticket(.${key})?$`)]]);
  });

  test("is accepted if it shows, or if the schema fills it in by itself", async () => {
    const filling = z.preprocess((value) => ({ rebate: 0, ...flatten(value) }), ticket);
    expect((await parse(filling, { staff: true, more: { rebate: 9 } })).data).toEqual({
      ticket: { staff: true, rebate: 9, price: 5 },
    });
    expect((await parse(filling, { staff: false, id: 1 })).data).toEqual({
      ticket: { staff: false, rebate: 0, price: 20 },
    });
  });

  test("into a section that was not sent is rejected too", async () => {
    const schema = fromYup(yup.object({ ticket: snake.default(undefined) }).from("pass", "ticket"));
    expect(await parseSubmission(schema, { pass: { staff: false, rebate: 9 } }, { fields })).toMatchObject({
      status: 422,
    });
  });
});

describe("a secret is neither echoed nor quoted", () => {
  const login = z.object({ password: z.string(), note: z.string().meta({ sensitive: true }).optional() });
  const asJson = (schema) => schema.meta({ widget: "json" });

  test.each([
    ["text in place of a section", login, "user:t0p"],
    ["text in place of a list", z.array(login), "t0p"],
    ["text in place of a record", z.record(z.string(), z.string()), "t0p"],
    ["a sensitive field in JSON", asJson(login), '{"password":"","note":"t0p"}'],
    ["JSON with a typo", z.json(), '{"password":"t0p",}'],
    ["one member of a union", z.union([z.number(), z.string().meta({ sensitive: true })]), "t0p"],
  ])("in %s", async (_, part, text) => {
    const schema = z.object({ part, title: z.string().min(9) });
    const noted = { "sf~form": JSON.stringify({ exact: { part: [null, text] } }), title: "kept" };
    for (const body of [{ part: text, title: "kept" }, new URLSearchParams({ part: text, title: "kept" }), noted]) {
      const result = await parseSubmission(schema, body);
      expect(result).toMatchObject({ status: 422, values: { title: "kept" } });
      expect(JSON.stringify(result)).not.toContain("t0p");
    }
  });

  test("but other JSON with a typo comes back, to be mended", async () => {
    const { values } = await parseSubmission(z.object({ part: z.json() }), new URLSearchParams({ part: '{"a":1,}' }));
    expect(values.part).toContain('{"a":1,}');
  });
});

describe("what becomes a key or a tree counts against the limits", () => {
  const schema = z.object({ config: z.json().optional(), rates: z.record(z.string(), z.number()) });

  test.each([
    [{ config: JSON.stringify(times(60, () => 1)) }, /too many entries/],
    [{ config: JSON.stringify([times(12, () => 1)]) }, /too many rows/],
    [{ config: `${"[".repeat(40)}${"]".repeat(40)}` }, /nested too deeply/],
    [{ "rates.sf~keys.a": "k".repeat(5000), "rates.a": "1" }, /too long/],
  ])("case %#", async (names, message) => {
    const result = await parseSubmission(schema, new URLSearchParams(names), { maxEntries: 50, maxRows: 10 });
    expect(result).toMatchObject({ status: 413, message: expect.stringMatching(message) });
  });

  test("but a JSON field's bytes count once", async () => {
    const body = new URLSearchParams({ config: JSON.stringify(["x".repeat(700)]) });
    expect((await parseSubmission(schema, body, { maxBytes: 1000 })).success).toBe(true);
  });
});

test("a discriminated union inside a plain one costs Zod one option a level, so a deep tree is accepted", async () => {
  const block = (type) => z.object({ type: z.literal(type), content: z.array(z.lazy(() => content)) });
  const content = z.union([z.string(), z.discriminatedUnion("type", [..."abcdef"].map(block))]);
  const nest = (depth) => (depth ? { type: "f", content: [nest(depth - 1)] } : "leaf");
  expect((await parseSubmission(z.object({ content }), { content: nest(15) })).data).toEqual({ content: nest(15) });
});

describe("conditions", () => {
  const schema = z.object({
    rows: z.array(z.object({ at: z.number(), sum: z.number().optional() })),
    first: z.number().optional(),
  });
  const rows = times(80, (at) => ({ at }));

  test.each([-1, 1])("settle along a chain of rows that read their neighbour at %d", async (step) => {
    const compute = ({ values, siblings }) => 1 + (values.rows[siblings.at + step]?.sum ?? 0);
    const { data } = await parseSubmission(schema, { rows }, { fields: { "rows.*.sum": { compute } } });
    expect(data.rows.at(step > 0 ? 0 : -1).sum).toBe(80);
  });

  test("do not see what another function has done to a list", async () => {
    const fields = {
      "rows.*.sum": { compute: ({ values }) => values.rows.reverse().pop().at },
      first: { compute: ({ values }) => values.rows[0].at + values.rows.length },
    };
    const { data } = await parseSubmission(schema, { rows }, { fields });
    expect([new Set(data.rows.map(({ sum }) => sum)), data.first]).toEqual([new Set([0]), 80]);
  });

  test("leave a computed field's own value out of its siblings", async () => {
    const compute = ({ siblings }) => Object.values(siblings).reduce((a, b) => a + b);
    const { data } = await parseSubmission(
      schema,
      { rows: [{ at: 2, sum: 99 }] },
      { fields: { "rows.*.sum": { compute } } },
    );
    expect(data.rows).toEqual([{ at: 2, sum: 2 }]);
  });
});

describe("JSON Schema", () => {
  const accepts = async (rules, value) =>
    (await parseSubmission(fromJsonSchema({ properties: { value: rules } }), { value })).success;

  test.each([
    "https://example.com",
    "HTTP://a.b-c.example.org:8080/x?y=1#z",
    "ftp://me:pw@8.8.8.8/file",
    "https://münchen.de",
    "https://nodot/login",
    "https://-a.com",
    "https://a.c",
    "https://a.com:1",
    "https://10.0.0.1",
    "https://172.16.0.1",
    "https://a.com/a b",
    "mailto:a@b.com",
    "https://a..com",
  ])("the url format agrees with the validator's own on %s", async (url) => {
    expect(await accepts({ type: "string", format: "url" }, url)).toBe(format.url(url));
  });

  test("uniqueItems finds a repeat in a list of any length, whatever the order of its keys, under anyOf too", async () => {
    const list = {
      type: "array",
      uniqueItems: true,
      items: { type: "object", additionalProperties: { type: "number" } },
    };
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 70 }),
      fc.boolean(),
      fc.boolean(),
      async (length, repeats, nullable) => {
        const value = [...times(length, (a) => ({ a, b: 0 })), { b: 0, a: repeats ? 0 : -1 }];
        const schema = fromJsonSchema({ properties: { value: nullable ? { anyOf: [list, { type: "null" }] } : list } });
        const { fieldErrors = {} } = await parseSubmission(schema, { value });
        expect(Object.keys(fieldErrors)).toEqual(repeats ? [`value.${length}`] : []);
      },
    );
    await fc.assert(property, runs(40));
  });
});

test.each([1.125, null])("%s beside a dotted name keeps its type in any locale", async (grams) => {
  const schema = z.object({
    box: z.object({ grams: z.number().nullable(), sizes: z.array(z.number()), sent: z.date() }),
  });
  const box = { grams, sizes: [1.125, 2], sent: new Date(5) };
  const body = Object.fromEntries(Object.entries(box).map(([key, value]) => [`box.${key}`, value]));
  expect((await parseSubmission(schema, body, { locale: "de" })).data).toEqual({ box });
});

test("a stream that decodes its own text gets a 400", async () => {
  const headers = { "content-type": "application/json", "content-length": "2" };
  const request = Object.assign(Readable.from([Buffer.from("{}")], { objectMode: false }), { method: "POST", headers });
  expect(await parseSubmission(z.object({}), request.setEncoding("utf8"))).toMatchObject({ status: 400 });
});
