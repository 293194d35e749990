import { screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control, errors, renderForm } from "../support/render-form";

const shape = { password: z.string().min(3), repeat: z.string(), age: z.number() };
const differ = (data) => data.password !== data.repeat;
const issue = { code: "custom", path: ["repeat"], message: "They differ" };
const refined = z.object(shape).refine((data) => !differ(data), { ...issue });

test.each([
  ["refine", refined],
  ["superRefine", z.object(shape).superRefine((data, context) => differ(data) && context.addIssue({ ...issue }))],
  [
    "check",
    z
      .object(shape)
      .check(({ value, issues }) => differ(value) && issues.push({ ...issue, path: ["repeat"], input: value })),
  ],
  ["before a transform", refined.transform(({ password }) => password)],
  ["one side of an intersection", refined.and(z.object({ more: z.number() }))],
  [
    "around an optional section",
    z.object({
      s: z
        .object(shape)
        .nullable()
        .refine((data) => !data || !differ(data), { ...issue }),
    }),
  ],
  ["a row", z.object({ rows: z.array(refined).min(1) })],
])("%s does not wait for a blank sibling, and follows both fields", async (_, schema) => {
  const { type, user } = renderForm(schema, { s: {} });
  await type("Password", "one");
  await user.tab();
  expect(errors()).toEqual([]);
  await type("Repeat", "two");
  expect(errors()).toEqual([]);
  await user.tab();
  expect(control("Repeat")).toHaveAccessibleDescription("They differ");
  await type("Password", "two");
  expect(errors()).toEqual([]);
  await user.keyboard("!");
  expect(errors()).toEqual(["They differ"]);
});

test("a rule says nothing while a field that it reads is not valid", async () => {
  const { type, submit } = renderForm(refined, { age: 1 });
  await type("Password", "a");
  await submit();
  expect(errors()).toEqual(["Password must be at least 3 characters"]);
});

test("even one that catches what is thrown at it", async () => {
  const careful = (data) => {
    try {
      return data.age > 1;
    } catch {
      return false;
    }
  };
  await renderForm(z.object(shape).refine(careful, "False alarm")).submit();
  expect(screen.queryByText("False alarm")).toBeNull();
});

test("a rule sees outputs, and marks a saved field when the other one is left", async () => {
  const day = z.iso.date().transform((text) => new Date(text).getDate());
  const schema = z
    .object({ from: z.string().transform(Number), to: z.number(), day: day.optional() })
    .refine(({ from, to }) => from + 1 <= to, { path: ["to"], error: "Too early" });
  const { type, user } = renderForm(schema, { from: "1", to: 5 });
  await type("From", "4");
  await user.tab();
  expect(errors()).toEqual([]);
  await type("From", "5");
  await user.tab();
  expect(control("To")).toHaveAccessibleDescription("Too early");
});

test("a list's rule marks rows while other columns are blank, and follows a move", async () => {
  const rows = z.array(z.object({ sku: z.string(), count: z.number() })).superRefine((all, context) => {
    all.forEach((row, index) => {
      if (all.findIndex(({ sku }) => sku === row.sku) < index)
        context.addIssue({ code: "custom", path: [index, "sku"], message: "Twice" });
    });
  });
  const { type, user, press } = renderForm(z.object({ rows }), { rows: [{ sku: "a" }, { sku: "b" }] });
  await type("SKU", "a", 1);
  await user.tab();
  expect(control("SKU", 1)).toHaveAccessibleDescription("Twice");
  await press("Move row 2 up");
  expect(errors()).toEqual(["Twice"]);
  expect(control("SKU", 1)).toHaveAccessibleDescription("Twice");
  await press("Remove row 1");
  expect(errors()).toEqual([]);
});

test("required-if waits until its field is reached, then follows the condition", async () => {
  const schema = z
    .object({ business: z.boolean(), vat: z.string().optional() })
    .refine((data) => !data.business || data.vat, { path: ["vat"], error: "Needed" });
  const { user, submit } = renderForm(schema);
  await user.click(control("Business"));
  await user.tab();
  expect(errors()).toEqual([]);
  await submit();
  expect(errors()).toEqual(["Needed"]);
  await user.click(control("Business"));
  expect(errors()).toEqual([]);
});

test("a key runs only the rules that read its field, and mounting runs none", async () => {
  const [cross, own] = [vi.fn((data) => data.a !== "x"), vi.fn(() => true)];
  const { type, submit } = renderForm(
    z.object({ a: z.string().refine(own), b: z.string(), c: z.number() }).refine(cross),
  );
  expect([cross.mock.calls, own.mock.calls]).toEqual([[], []]);
  await submit();
  const before = [cross.mock.calls.length, own.mock.calls.length];
  await type("B", "hello");
  expect([cross.mock.calls.length, own.mock.calls.length]).toEqual(before);
});

test("a rule that changes what it is given changes no answer", async () => {
  const schema = z.object({ n: z.array(z.number()).refine((all) => all.sort()[0] > 0), other: z.number() });
  await renderForm(schema, { n: [2, 1] }).submit();
  expect(control("Item 1")).toHaveValue("2");
  expect(errors()).toEqual(["Other is required"]);
});

test("a rule that cannot work on a lazy value is left to the real schema", async () => {
  const schema = z.object({ a: z.string() }).refine((data) => structuredClone(data).a === "");
  expect(await renderForm(schema).submit()).toEqual({ a: "" });
});

test("a preprocess around an object may mend what a field refuses", async () => {
  const schema = z.preprocess(
    (data) => ({ ...data, slug: data.slug || data.name }),
    z.object({ name: z.string(), slug: z.string().min(1) }),
  );
  expect(await renderForm(schema, { name: "a" }).submit()).toEqual({ name: "a", slug: "a" });
});
