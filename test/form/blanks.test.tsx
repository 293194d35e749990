import { describe, expect, test } from "vitest";
import * as z from "zod";
import { control, errors, renderForm } from "../support/render-form";
import { withZod, zodIsAtLeast } from "../support/peers";

const ABSENT = {};
const emptyToNull = (text) => (text === "" ? null : Number(text));
const emptyToUndefined = (text) => (text === "" ? undefined : Number(text));

test.each([
  ["nullable text", z.string().nullable(), { x: null }],
  ["nullish text", z.string().nullish(), ABSENT],
  ["nullable list", z.array(z.string()).nullable(), { x: null }],
  ["nullable object", z.object({ a: z.string() }).nullable(), { x: null }],
  ["checkbox", z.boolean(), { x: false }],
  ["stringbool", z.stringbool(), { x: false }],
  ["optional checkbox", z.boolean().optional(), ABSENT],
  ["list", z.array(z.string()), { x: [] }],
  ["optional list", z.array(z.string()).min(2).optional(), ABSENT],
  ["record", z.record(z.string(), z.string()), { x: {} }],
  ["optional email", z.email().optional(), ABSENT],
  ...withZod("exactOptional", () => [["exactly optional", z.string().exactOptional(), ABSENT]]),
  ["text", z.string(), { x: "" }],
  ["email or empty", z.email().or(z.literal("")), { x: "" }],
  ["number or empty", z.number().or(z.literal("")), { x: "" }],
  ["number or null", z.union([z.number(), z.null()]), { x: null }],
  ["nullable coerced number", z.coerce.number().nullable(), { x: null }],
  ["preprocess to null", z.preprocess(emptyToNull, z.number().nullable()), { x: null }],
  [
    "preprocess to undefined",
    z.preprocess(emptyToUndefined, z.number().optional()),
    zodIsAtLeast(5) ? ABSENT : { x: undefined },
  ],
  [
    "preprocess that only takes text",
    z.preprocess((text) => text.trim() || undefined, z.string().optional()),
    { x: undefined },
  ],
])("an untouched %s", async (_, x, expected) => {
  expect(await renderForm(z.object({ x })).submit()).toStrictEqual(expected);
});

test.each([
  ["number", z.number()],
  ["coerced number", z.coerce.number()],
  ["coerced bigint", z.coerce.bigint()],
  ["coerced date", z.coerce.date()],
  ["text piped to a coerced number", z.string().pipe(z.coerce.number())],
  ["preprocessed number", z.preprocess(Number, z.number())],
  ["number with a catch", z.number().catch(0)],
  ["made required again", z.number().optional().nonoptional()],
  ["choice", z.enum(["a", "b"])],
  ["email", z.email()],
  ["file", z.file()],
])("a blank %s is required", async (_, age) => {
  expect(await renderForm(z.object({ age })).submit()).toBeUndefined();
  expect(errors()).toEqual(["Age is required"]);
});

describe("clearing", () => {
  test.each([
    ["nullish", z.string().nullish(), "Al", { x: null }],
    ["nullable with a default", z.number().nullable().default(3), 4, { x: null }],
    ["optional", z.number().optional(), 4, ABSENT],
    ["text with a default", z.string().default("hi"), undefined, { x: "" }],
    ["number with a default", z.number().default(3), 4, { x: 3 }],
  ])("a saved %s", async (_, x, saved, expected) => {
    const { type, submit } = renderForm(z.object({ x }), { x: saved });
    await type("X", "");
    expect(await submit()).toStrictEqual(expected);
  });

  test("the default that a blank gives is its placeholder", async () => {
    const { type } = renderForm(z.object({ retries: z.number().default(3) }));
    expect(control("Retries")).toHaveValue("3");
    await type("Retries", "");
    expect(control("Retries")).toHaveAttribute("placeholder", "3");
  });

  test("spaces are blank, but not in free text", async () => {
    const { type, submit } = renderForm(
      z.object({ n: z.number().optional(), url: z.url().optional(), text: z.string().optional() }),
    );
    for (const label of ["N", "URL", "Text"]) await type(label, "  ");
    expect(await submit()).toStrictEqual({ text: "  " });
  });

  test("a value becomes clearable once it has been saved", async () => {
    const { type, submit } = renderForm(z.object({ nickname: z.string().nullish() }));
    await type("Nickname", "Al");
    await submit();
    await type("Nickname", "");
    expect(await submit()).toEqual({ nickname: null });
  });
});

describe("defaults", () => {
  test("an untouched default is the schema's, even after a transform or against its own rule", async () => {
    const schema = z.object({
      length: z
        .string()
        .transform((text) => text.length)
        .default(5),
      words: z
        .string()
        .transform((text) => text.split(" "))
        .default([]),
      code: z.string().min(3).default(""),
      flag: z.stringbool().default(true),
    });
    const { submit } = renderForm(schema);
    expect(control("Flag")).toBeChecked();
    expect(await submit()).toEqual(schema.parse({}));
  });

  test("a default that differs each time is submitted as it was shown", async () => {
    let next = 0;
    const { submit } = renderForm(z.object({ code: z.string().default(() => `c${next++}`) }));
    expect(await submit()).toEqual({ code: control("Code").value });
  });
});

test("labels say what may be left blank", () => {
  renderForm(
    z.object({
      name: z.string().min(1),
      nickname: z.string().optional(),
      title: z.string(),
      news: z.boolean(),
      terms: z.literal(true),
    }),
  );
  expect(control("Name")).toBeRequired();
  expect(control("Terms")).toBeRequired();
  expect(control("Nickname")).toHaveAccessibleName("Nickname (optional)");
  for (const label of ["Nickname", "Title", "News"]) expect(control(label)).not.toBeRequired();
});

test("a catch shows the inner error rather than swapping what was typed", async () => {
  const { type, submit } = renderForm(z.object({ age: z.number().min(18).catch(18) }));
  await type("Age", "7");
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(["Age must be at least 18"]);
});

test("a preprocess is handed the text as typed", async () => {
  const { type, submit } = renderForm(z.object({ size: z.preprocess((text) => parseInt(text) * 1000, z.number()) }));
  await type("Size", "12k");
  expect(await submit()).toEqual({ size: 12000 });
});
