import { screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control, deferred, errors, pause, renderForm } from "../support/render-form";

const quick = { fields: { name: { debounceMs: 0 } } };
/** Long enough that only leaving the field, or a submit, asks the rule. */
const slow = { fields: { name: { debounceMs: 60_000 } } };
const asked = (rule) => rule.mock.calls.map(([value]) => value);

const SPELLINGS = [
  [
    "refine",
    (rule) =>
      z
        .string()
        .min(3)
        .refine(async (name) => rule(name), "Taken"),
  ],
  [
    "a refine that returns a promise",
    (rule) =>
      z
        .string()
        .min(3)
        .refine((name) => Promise.resolve(rule(name)), "Taken"),
  ],
  [
    "superRefine",
    (rule) =>
      z
        .string()
        .min(3)
        .superRefine(async (name, context) => void ((await rule(name)) || context.addIssue("Taken"))),
  ],
  [
    "a refine in a union",
    (rule) =>
      z
        .string()
        .min(3)
        .refine(async (name) => rule(name), "Taken")
        .or(z.literal("")),
  ],
];

test.each(SPELLINGS)("%s is gated, debounced and remembered", async (_, make) => {
  const rule = vi.fn((name) => name !== "admin");
  const { type, user, rerender } = renderForm(z.object({ name: make(rule), city: z.string() }), undefined, slow);
  await type("Name", "ad");
  await user.tab();
  await type("Name", "");
  await user.paste("admin");
  await user.tab();
  await waitFor(() => expect(errors()).toEqual(["Taken"]));
  await type("Name", "grace");
  await type("City", "Oslo");
  rerender({ schema: z.object({ name: make(rule), city: z.string() }) });
  await type("Name", "admin");
  await user.tab();
  await pause(10);
  expect(errors()).toEqual(["Taken"]);
  expect(asked(rule)).toEqual(["admin", "grace"]);
});

test("its field alone shows Checking…, and a late answer is dropped", async () => {
  const replies = { a: deferred(), ab: deferred() };
  const { user } = renderForm(
    z.object({ name: z.string().refine(async (name) => replies[name], "Taken"), city: z.string() }),
    undefined,
    quick,
  );
  await user.type(control("Name"), "a");
  await screen.findByText("Checking…");
  expect(control("Name")).toHaveAccessibleDescription("Checking…");
  expect(control("City")).not.toHaveAccessibleDescription();
  await user.keyboard("b");
  await screen.findByText("Checking…");
  replies.ab.resolve(true);
  await pause();
  replies.a.resolve(false);
  await pause();
  expect(control("Name")).not.toHaveAccessibleDescription();
});

test("a submit waits for the answer", async () => {
  const reply = deferred();
  const { type, press, onSubmit } = renderForm(
    z.object({ name: z.string().refine(async () => reply) }),
    undefined,
    slow,
  );
  await type("Name", "a");
  await press("Submit");
  await pause(10);
  expect(onSubmit).not.toHaveBeenCalled();
  reply.resolve(true);
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
});

test("a submit never asks about a value that another rule refuses", async () => {
  const rule = vi.fn(() => true);
  await renderForm(
    z.object({
      name: z
        .string()
        .refine(async (name) => rule(name))
        .min(3),
    }),
    { name: "a" },
  ).submit();
  expect(rule).not.toHaveBeenCalled();
});

test("a saved value is asked about at the submit, and its error outlasts other edits", async () => {
  const { type, submit } = renderForm(
    z.object({ name: z.string().refine(async () => false, "Taken"), city: z.string() }),
    { name: "a" },
  );
  await submit();
  await type("City", "Oslo");
  expect(errors()).toEqual(["Taken"]);
});

test("one that rejects gives a message, and is asked again", async () => {
  const rule = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(true);
  const { type, user, submit } = renderForm(z.object({ name: z.string().refine(async () => rule()) }), undefined, slow);
  await type("Name", "a");
  await user.tab();
  await waitFor(() => expect(errors()).toEqual(["Name could not be checked. Look it over and try again"]));
  expect(await submit()).toEqual({ name: "a" });
});

test("an object's async rule runs for the fields that it reads, once they are valid", async () => {
  const rule = vi.fn(() => false);
  const schema = z
    .object({ name: z.string().min(3), team: z.string().min(1), age: z.number() })
    .refine(async ({ name, team }) => rule(`${team}/${name}`), { path: ["name"], error: "Taken" });
  const { type, user } = renderForm(schema);
  await type("Name", "ada");
  await type("Team", "x");
  await type("Age", "3");
  await user.tab();
  await waitFor(() => expect(errors()).toEqual(["Taken"]));
  expect(asked(rule)).toEqual(["x/ada"]);
});

test("an async transform feeds the rules after it", async () => {
  const name = z
    .string()
    .transform(async (text) => text.length)
    .refine((length) => length > 2, "Short");
  const { type, submit } = renderForm(z.object({ name }));
  await type("Name", "a");
  await submit();
  expect(errors()).toEqual(["Short"]);
  await type("Name", "abc");
  expect(await submit()).toEqual({ name: 3 });
});
