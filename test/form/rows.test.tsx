import { screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { boxes, button, control, errors, renderForm } from "../support/render-form";

describe("lists", () => {
  test("start with their minimum of rows, and stop at their maximum", async () => {
    const { press } = renderForm(z.object({ names: z.array(z.string()).min(2).max(3) }));
    expect(boxes()).toEqual(["", ""]);
    await press("Add name");
    expect(button("Add name")).toBeDisabled();
  });

  test("keep falsy rows", async () => {
    const given = { n: [0, 1], s: ["", "a"], b: [false], maybe: [null, 2] };
    const schema = z.object({
      n: z.array(z.number()),
      s: z.array(z.string()),
      b: z.array(z.boolean()),
      maybe: z.array(z.number().nullable()),
    });
    expect(await renderForm(schema, given).submit()).toEqual(given);
  });

  test("move errors and unreadable text with their row", async () => {
    const { type, press, submit } = renderForm(z.object({ n: z.array(z.number()) }), { n: [1, 2, 3] });
    await type("Item 2", "x");
    await submit();
    await press("Move item 2 down");
    await press("Remove item 1");
    expect(boxes()).toEqual(["3", "x"]);
    expect(control("Item 2")).toHaveAccessibleDescription("Item 2 must be a number, like 1,234.5");
    expect(control("Item 2")).toHaveAttribute("name", "n.1");
    await press("Remove item 2");
    expect(errors()).toEqual([]);
    expect(await submit()).toEqual({ n: [3] });
  });

  test("give a new row fresh defaults and no errors", async () => {
    let next = 0;
    const row = z.object({
      id: z.number().default(() => next++),
      name: z.string().min(1),
      tags: z.array(z.string()).default([]),
    });
    const { press, type, submit } = renderForm(z.object({ rows: z.array(row) }), undefined, {
      fields: { "rows.*.id": { hidden: true }, rows: { itemLabel: "line" } },
    });
    await press("Add line");
    await submit();
    await type("Name", "a");
    await press("Add line");
    expect(errors()).toEqual([]);
    await type("Name", "b", 1);
    const { rows } = await submit();
    expect(rows[0].id).not.toBe(rows[1].id);
    expect(await submit()).toEqual({ rows });
  });

  test("look after focus, and announce each change", async () => {
    const { press } = renderForm(z.object({ links: z.array(z.string()) }), { links: ["a"] });
    await press("Add link");
    expect(control("Link 2")).toHaveFocus();
    expect(screen.getByRole("status")).toHaveTextContent("Link 2 added");
    await press("Move link 2 up");
    expect(button("Move link 1 up")).toHaveFocus();
    expect(screen.getByRole("status")).toHaveTextContent("Link 2 moved to position 1 of 2");
    await press("Remove link 1");
    expect(control("Link 1")).toHaveFocus();
    await press("Remove link 1");
    expect(button("Add link")).toHaveFocus();
  });

  test("can be the root", async () => {
    const { press, type, submit } = renderForm(z.array(z.object({ name: z.string() })), [{ name: "a" }]);
    await press("Add item");
    await type("Name", "b", 1);
    expect(await submit()).toEqual([{ name: "a" }, { name: "b" }]);
  });

  test("emptied, give null if they are nullable", async () => {
    const list = z.array(z.string());
    const { press, submit } = renderForm(z.object({ a: list.nullable(), b: list.optional() }), { a: ["x"], b: ["y"] });
    await press(/^Remove/);
    await press(/^Remove/);
    expect(await submit()).toEqual({ a: null, b: [] });
  });
});

test("a set refuses a row that it would merge", async () => {
  const { press, type, submit } = renderForm(z.object({ ids: z.set(z.number()) }), { ids: new Set([1]) });
  await press("Add ID");
  await type("ID 2", "1");
  expect(await submit()).toBeUndefined();
  await type("ID 2", "2");
  expect(await submit()).toEqual({ ids: new Set([1, 2]) });
});

test("a tuple has its positions, then its further rows", async () => {
  const { type, press, submit } = renderForm(
    z.object({ row: z.tuple([z.string()], z.number()), pair: z.tuple([z.number(), z.number().optional()]) }),
  );
  await type("Row 1", "sum");
  await press("Add item");
  await type("Item 2", "4");
  await type("Pair 1", "0");
  expect(await submit()).toEqual({ row: ["sum", 4], pair: [0] });
});

describe("records", () => {
  const env = z.object({ env: z.record(z.string(), z.string()) });

  test("keep a value, and focus, while its key is retyped", async () => {
    const { type, submit } = renderForm(env, { env: { a: "1", b: "2" } });
    await type("Key 1", "b.c[0]");
    expect(control("Key 1")).toHaveFocus();
    expect(await submit()).toEqual({ env: { "b.c[0]": "1", b: "2" } });
  });

  test.each([
    ["", "Key 2 is required"],
    ["a", "Key 2 is already in the list. Change or remove it"],
    ["__proto__", "Key 2 is not accepted. Check it and try again"],
  ])("refuse the key %j and lose neither row", async (key, message) => {
    const { type, submit } = renderForm(env, { env: { a: "1", b: "2" } });
    await type("Key 2", key);
    expect(await submit()).toBeUndefined();
    expect(control("Key 2")).toHaveAccessibleDescription(message);
    expect(boxes()).toEqual(["a", "1", key, "2"]);
  });

  test("check keys and values by their schemas", async () => {
    const { submit } = renderForm(z.record(z.string().min(2), z.number().max(1)), { a: 5 });
    await submit();
    expect(errors()).toEqual(["Key 1 must be at least 2 characters", "Value 1 must be at most 1"]);
  });

  test("with enum keys have fixed fields", async () => {
    const size = z.enum(["small", "large"]);
    const { type, submit } = renderForm(
      z.object({ all: z.record(size, z.string()), some: z.partialRecord(size, z.number()) }),
    );
    await type("Large", "2", 1);
    expect(await submit()).toStrictEqual({ all: { small: "", large: "" }, some: { large: 2 } });
  });

  test("a map keeps the type of its keys", async () => {
    const { press, type, submit } = renderForm(z.object({ m: z.map(z.number(), z.string()) }), {
      m: new Map([[1, "a"]]),
    });
    await press("Add item");
    await type("Key 2", "2");
    expect(await submit()).toEqual({
      m: new Map([
        [1, "a"],
        [2, ""],
      ]),
    });
  });
});
