// @vitest-environment node
import { build } from "esbuild";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { parseSubmission } from "schemaform/server";
import { beforeAll, describe, expect, test } from "vitest";
import * as z from "zod";

describe("with a heap of 256 MB", () => {
  let results;
  beforeAll(async () => {
    const outfile = ".check/server.js";
    await build({ entryPoints: ["src/server/index.ts"], bundle: true, format: "esm", packages: "external", outfile });
    const { stdout } = await promisify(execFile)(process.execPath, [
      "--max-old-space-size=256",
      "test/server/capped.js",
      outfile,
    ]);
    results = JSON.parse(stdout);
  }, 120_000);

  test.each([
    ["a tree five deep", 200, /^$/],
    ["a tree six deep", 200, /^$/],
    ["a tree six deep with a wrong leaf", 422, /^$/],
    ["a tree thirty deep", 413, /nested too deeply/],
    ["a tree thirty deep with no tags", 413, /nested too deeply/],
    ["a discriminated tree thirty deep", 200, /^$/],
    ["9,999 empty rows", 413, /too many entries/],
    ["1,500 empty rows", 422, /not listed here: 44,900/],
    ["a key of 50,000 characters", 413, /name that is too long/],
    ["a key of 4,000 characters", 422, /not listed here: 4,900/],
    ["10 MB of [", 413, /nested too deeply/],
    ["10 MB of {},", 413, /too many entries/],
    ["10 MB of [ in the note", 413, /nested too deeply/],
    ["10 MB of {}, in the note", 413, /too many entries/],
    ["10 MB of +", 422, /^$/],
    ["10 MB of %0D", 422, /^$/],
    ["10 MB of full-width letters", 422, /^$/],
    ["10,000 deep names", 413, /too many entries/],
    ["4,500 rows that a rule rejects", 422, /not listed here: 4,400/],
    ["3,000 conditions that read every row", 200, /^$/],
    ["10 MB of an open string in a JSON field", 422, /^$/],
    ["10 MB of {}, in a JSON field", 413, /too many entries/],
    ["10 MB of a. for a number or an email", 422, /^$/],
    ["an object that has toString", 422, /^$/],
  ])("%s gives %i and a small reply", (name, status, message) => {
    expect(results[name]).toMatchObject({ status, message: expect.stringMatching(message) });
    expect(results[name].errors).toBeLessThanOrEqual(100);
    expect(results[name].size).toBeLessThan(700_000);
  });
});

test("maxErrors bounds the errors, and an answer too large to echo takes no other with it", async () => {
  const schema = z.object({ title: z.string(), notes: z.string(), counts: z.array(z.number()) });
  expect(
    await parseSubmission(
      schema,
      { title: "a", notes: "x".repeat(300_000), counts: ["a", "b", "c"] },
      { maxErrors: 1 },
    ),
  ).toEqual({
    success: false,
    status: 422,
    message: "Further problems, not listed here: 2.",
    fieldErrors: { "counts.0": [expect.any(String)] },
    values: { title: "a", counts: ["a", "b", "c"] },
  });
});

describe("undeclared keys cannot stand in for a field", () => {
  const card = z
    .string()
    .optional()
    .meta({ when: ({ values }) => values.gift });
  const by = z.discriminatedUnion("by", [z.looseObject({ by: z.literal("a") }), z.object({ by: z.literal("b") })]);

  test("nor can a key named __proto__", async () => {
    const body = JSON.parse('{"by":"b","__proto__":{"card":"x"}}');
    expect((await parseSubmission(z.object({ gift: z.boolean(), card }).and(by), body)).data).toStrictEqual({
      gift: false,
      by: "b",
    });
  });

  test.each([
    ["a hidden one", z.object({ gift: z.boolean(), card }), "", { card: "x" }, { gift: false }],
    [
      "the one that hides it",
      z.object({ gift: z.boolean(), card }).and(by),
      "by=a&gift=on&card=x",
      { gift: false },
      { gift: true, card: "x", by: "a" },
    ],
    [
      "one of another branch",
      z.union([z.object({ n: z.number(), card }), z.object({ m: z.number() })]),
      "sf~choice=1&m=1",
      { n: 1, card: "x" },
      { n: 1 },
    ],
  ])("%s", async (_, schema, names, extras, data) => {
    const body = new URLSearchParams(names);
    body.set("sf~form", JSON.stringify({ exact: { "sf~extras": [null, extras] } }));
    expect(await parseSubmission(schema, body)).toEqual({ success: true, data });
  });
});
