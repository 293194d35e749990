import { screen } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, deferred, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

describe("a value of the wrong type", () => {
  test.each([
    ["null for text", z.string(), null, ""],
    ["null for optional text", z.string().optional(), null, undefined],
    ["null for a list", z.array(z.string()), null, []],
    ["empty text for an optional number", z.number().optional(), "", undefined],
    ["empty text for an optional email", z.email().optional(), "", undefined],
    [
      "empty text for optional refined text",
      z
        .string()
        .refine((text) => text.length > 3)
        .optional(),
      "",
      undefined,
    ],
    ["a number for text", z.string(), 7, "7"],
    ["digits for a number", z.number(), "12.50", 12.5],
    ["a number for a bigint", z.bigint(), 7, 7n],
    ["digits for a numeric choice", z.literal([7, 30]), "30", 30],
    ["1 for a boolean", z.boolean(), 1, true],
    ["an ISO string for a Date", z.date(), "2026-03-01T10:00:00Z", new Date("2026-03-01T10:00:00Z")],
    ["a Date for an ISO day", z.iso.date(), new Date("2026-03-01"), "2026-03-01"],
    ["an offset for a UTC datetime", z.iso.datetime(), "2026-03-01T10:00:00+02:00", "2026-03-01T08:00:00.000Z"],
    ["an array for a set", z.set(z.number()), [1], new Set([1])],
  ])("%s is read", async (_, x, given, expected) => {
    expect(await renderForm(z.object({ x }), { x: given }).submit()).toEqual({ x: expected });
  });

  test.each([
    ["words for a number", z.number().optional(), "1,234"],
    ["words for a date", z.date().optional(), "next week"],
    ["a day that does not exist", z.date().optional(), "2026-02-30"],
    ["an object for text", z.string().optional(), { en: "hi" }],
  ])("%s is shown with an error, and can be put right", async (_, x, given) => {
    const { type, submit } = renderForm(z.object({ x }), { x: given });
    expect(control("X")).toHaveValue(typeof given === "string" ? given : JSON.stringify(given));
    expect(errors()).toHaveLength(1);
    expect(await submit()).toBeUndefined();
    await type("X", "");
    expect(await submit()).toEqual({});
  });

  test("a choice that is no longer listed is shown with an error", async () => {
    const { choose, submit } = renderForm(z.object({ plan: z.enum(["pro"]), tags: z.array(z.enum(["a"])) }), {
      plan: "legacy",
      tags: ["gone"],
    });
    expect(optionsOf("Plan")).toContain("legacy");
    expect(control("gone")).toBeChecked();
    expect(errors()).toEqual(["Plan must be one of the listed options", "Tags must be one of the listed options"]);
    await choose("Plan", "Pro");
    expect(await submit()).toBeUndefined();
  });

  test("text for a list is named in an error until a row replaces it", async () => {
    const { press, submit } = renderForm(z.object({ tags: z.array(z.string()) }), { tags: "a,b" });
    expect(errors()[0]).toMatch(/Tags was saved as “a,b”/);
    expect(await submit()).toBeUndefined();
    await press("Add tag");
    expect(await submit()).toEqual({ tags: [""] });
  });

  test("a key that a strict object refuses is named", async () => {
    expect(await renderForm(z.strictObject({ a: z.string() }), { a: "", createdAt: 1 }).submit()).toBeUndefined();
    expect(screen.getByRole("alert")).toHaveTextContent("createdAt");
  });
});

describe("values", () => {
  const person = z.object({ name: z.string(), city: z.string() });

  test("fill untouched fields, and leave edits alone", async () => {
    const { type, rerender, submit } = renderForm(person);
    await type("Name", "Mine");
    rerender({ values: { name: "First", city: "Oslo" } });
    rerender({ values: { name: "Second", city: "Lima" } });
    expect(await submit()).toEqual({ name: "Mine", city: "Lima" });
    rerender({ values: { name: "Third", city: "Lima" } });
    expect(boxes()).toEqual(["Third", "Lima"]);
  });

  test("are compared by content", async () => {
    const { type, rerender, submit } = renderForm(person, undefined, { values: { name: "A", city: "B" } });
    await type("Name", "Saved");
    await submit();
    rerender({ values: { name: "A", city: "B" } });
    expect(control("Name")).toHaveValue("Saved");
  });

  test("keep a cleared field clear", async () => {
    const { type, rerender } = renderForm(person, undefined, { values: { name: "A", city: "B" } });
    await type("Name", "");
    rerender({ values: { name: "A", city: "C" } });
    expect(boxes()).toEqual(["", "C"]);
  });

  test("lie over defaultValues", () => {
    renderForm(person, { city: "Oslo" }, { values: { name: "A" } });
    expect(boxes()).toEqual(["A", "Oslo"]);
  });

  test("keep an edit with its row when rows change places", async () => {
    const schema = z.object({ rows: z.array(z.object({ id: z.number(), text: z.string() })) });
    const row = (id, text) => ({ id, text });
    const { type, rerender, submit } = renderForm(schema, undefined, { values: { rows: [row(1, "a"), row(2, "b")] } });
    await type("Text", "mine", 0);
    rerender({ values: { rows: [row(3, "c"), row(2, "B"), row(1, "A")] } });
    expect(await submit()).toEqual({ rows: [row(3, "c"), row(2, "B"), row(1, "mine")] });
  });

  test("open a section and choose a branch", async () => {
    const schema = z.object({
      ship: z.object({ city: z.string() }).optional(),
      pay: z.discriminatedUnion("by", [
        z.object({ by: z.literal("card"), last4: z.string() }),
        z.object({ by: z.literal("cash") }),
      ]),
    });
    const values = { ship: { city: "Oslo" }, pay: { by: "card", last4: "4242" } };
    const { rerender, submit } = renderForm(schema);
    rerender({ values });
    expect(boxes()).toEqual(["Oslo", "4242"]);
    expect(await submit()).toEqual(values);
  });

  test("fed back from onValuesChange leave the text as typed", async () => {
    const onValuesChange = vi.fn();
    const { user, rerender } = renderForm(z.object({ n: z.number() }), undefined, { onValuesChange });
    for (const key of "1.05") {
      await user.type(control("N"), key);
      rerender({ values: onValuesChange.mock.lastCall[0] });
    }
    expect(control("N")).toHaveValue("1.05");
    expect(onValuesChange.mock.calls.map(([{ n }]) => n)).toEqual([1, 1, 1, 1.05]);
  });
});

test("async defaultValues show a loading state, and can be retried", async () => {
  const replies = [deferred(), deferred()];
  const load = vi.fn(() => replies[load.mock.calls.length - 1]);
  const { press, submit } = renderForm(z.object({ name: z.string() }), load);
  expect(screen.getByText("Loading…")).toBeVisible();
  expect(hasControl("Name")).toBe(false);
  replies[0].reject(new Error("offline"));
  expect(await screen.findByRole("alert")).toHaveTextContent("could not be loaded");
  await press("Retry");
  replies[1].resolve({ name: "Ada" });
  await screen.findByDisplayValue("Ada");
  expect(await submit()).toEqual({ name: "Ada" });
  expect(load).toHaveBeenCalledTimes(2);
});

describe("a schema built during render", () => {
  test("keeps text and focus, and applies its newest rules and options", async () => {
    const make = (min, sizes) => z.object({ name: z.string().min(min), size: z.enum(sizes).optional() });
    const { type, rerender, submit } = renderForm(make(5, ["s"]));
    await type("Name", "Ada");
    await submit();
    expect(errors()).toEqual(["Name must be at least 5 characters"]);
    rerender({ schema: make(4, ["s", "m"]) });
    expect(errors()).toEqual(["Name must be at least 4 characters"]);
    expect(optionsOf("Size")).toEqual(["No answer", "S", "M"]);
    expect(control("Name")).toHaveFocus();
    rerender({ schema: make(3, ["s"]) });
    expect(errors()).toEqual([]);
  });

  test("gives a field that comes back its answer", async () => {
    const withVat = () => z.strictObject({ name: z.string(), vat: z.string() });
    const { type, rerender, submit } = renderForm(withVat());
    await type("VAT", "GB1");
    rerender({ schema: z.strictObject({ name: z.string() }) });
    expect(await submit()).toEqual({ name: "" });
    rerender({ schema: withVat() });
    expect(await submit()).toEqual({ name: "", vat: "GB1" });
  });

  test("reads typed text again when its type changes", async () => {
    const { type, rerender, submit } = renderForm(z.object({ x: z.string() }));
    await type("X", "12");
    rerender({ schema: z.object({ x: z.number() }) });
    expect(await submit()).toEqual({ x: 12 });
  });
});

test("any string can be a key", async () => {
  const keys = ["a.b", "c[0]", 'd"', "7", "root", "message", "type", "ref", "constructor", "toString", "prototype", ""];
  const shape = Object.fromEntries(keys.map((key) => [key, z.string().min(1, `No ${key}!`)]));
  const { user, submit } = renderForm(z.object({ ...shape, inner: z.object(shape), valueOf: z.string().optional() }));
  expect(await submit()).toBeUndefined();
  expect(errors().sort()).toEqual([...keys, ...keys].map((key) => `No ${key}!`).sort());
  for (const box of screen.getAllByRole("textbox").slice(0, -1)) await user.type(box, "x");
  const filled = Object.fromEntries(keys.map((key) => [key, "x"]));
  expect(JSON.stringify(await submit())).toBe(JSON.stringify({ ...filled, inner: filled }));
});

test("hidden, disabled, read-only and unshown values are submitted", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const given = { id: 7, plan: "pro", email: "a@example.com", blob: { any: [1] }, extra: true };
  const schema = z.looseObject({ id: z.number(), plan: z.string(), email: z.email(), blob: z.unknown() });
  const { submit } = renderForm(schema, given, {
    fields: { id: { hidden: true }, plan: { disabled: true }, email: { readOnly: true } },
  });
  expect(boxes()).toEqual(["pro", "a@example.com"]);
  expect(await submit()).toEqual(given);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"blob".*widget/)]]);
});
