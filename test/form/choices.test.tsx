import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { control, errors, optionsOf, renderForm } from "../support/render-form";

test("a select starts with no answer, and its values keep their type", async () => {
  enum Level {
    Low,
    VeryHigh,
  }
  const { choose, submit } = renderForm(z.object({ level: z.enum(Level), mixed: z.literal([1, "1", false]) }));
  expect(optionsOf("Level")).toEqual(["Choose…", "Low", "Very high"]);
  await choose("Level", "Low");
  await choose("Mixed", control("Mixed").querySelectorAll("option")[2]);
  expect(await submit()).toEqual({ level: 0, mixed: "1" });
});

test.each([
  [
    ["in_progress", "NOT_STARTED", "sshKey"],
    ["In progress", "Not started", "SSH key"],
  ],
  [
    ["GET", "PUT", "PATCH"],
    ["GET", "PUT", "PATCH"],
  ],
  [
    ["other", "USD", "en-GB", "1.5x"],
    ["other", "USD", "en-GB", "1.5x"],
  ],
])("the options %j are all put in words, or all left alone", (values, labels) => {
  renderForm(z.object({ x: z.enum(values) }));
  expect(optionsOf("X").slice(1)).toEqual(labels);
});

test("the empty string can be a real option", async () => {
  const { choose, submit } = renderForm(z.object({ suffix: z.enum(["", "jr"]) }));
  expect(await submit()).toBeUndefined();
  await choose("Suffix", "None");
  expect(await submit()).toEqual({ suffix: "" });
});

test("options make a string a picker, with groups and disabled entries", async () => {
  const options = [
    { value: "no", label: "Norway", group: "Europe" },
    { value: "pe", label: "Peru", disabled: true },
  ];
  const { choose, submit } = renderForm(z.object({ country: z.string().min(1) }), undefined, {
    fields: { country: { options } },
  });
  expect(screen.getByRole("group", { name: "Europe" })).toHaveTextContent("Norway");
  expect(screen.getByRole("option", { name: "Peru" })).toBeDisabled();
  await choose("Country", "Norway");
  expect(await submit()).toEqual({ country: "no" });
});

test("a nullable boolean has three answers", async () => {
  const { choose, submit } = renderForm(z.object({ smoker: z.boolean().nullable() }));
  expect(await submit()).toEqual({ smoker: null });
  await choose("Smoker", "No");
  expect(await submit()).toEqual({ smoker: false });
  await choose("Smoker", "No answer");
  expect(await submit()).toEqual({ smoker: null });
});

test("consent is never given for the person", async () => {
  const { user, submit } = renderForm(z.object({ terms: z.literal(true) }));
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(["“Terms” must be checked"]);
  await user.click(control("Terms"));
  expect(await submit()).toEqual({ terms: true });
});

test("a stringbool is ticked in its own words", async () => {
  const { user, submit } = renderForm(
    z.object({ a: z.stringbool({ truthy: ["ja"], falsy: ["nein"] }), b: z.stringbool() }),
    { b: "YES" },
  );
  expect(control("B")).toBeChecked();
  await user.click(control("A"));
  expect(await submit()).toEqual({ a: true, b: true });
});

test("optional radio buttons can be cleared", async () => {
  const { user, submit } = renderForm(
    z.object({ size: z.enum(["s", "m"]).optional() }),
    { size: "m" },
    { fields: { size: { widget: "radio" } } },
  );
  await user.click(screen.getByRole("radio", { name: "No answer" }));
  expect(await submit()).toStrictEqual({});
});

test("checkboxes give their values in the listed order, as a list or a set", async () => {
  const { user, submit } = renderForm(
    z.object({ days: z.array(z.literal([1, 2, 3])), tags: z.set(z.enum(["a", "b"])) }),
  );
  for (const label of ["3", "1", "2", "2", "B"]) await user.click(control(label));
  expect(await submit()).toEqual({ days: [1, 3], tags: new Set(["b"]) });
});

test("a read-only form can be neither changed nor added to", async () => {
  const schema = z.object({ name: z.string(), on: z.boolean(), list: z.array(z.string()) });
  const { user } = renderForm(schema, { name: "a", list: ["b"] }, { readOnly: true });
  await user.type(control("Name"), "x");
  await user.click(control("On"));
  expect(control("Name")).toHaveValue("a");
  expect(control("On")).not.toBeChecked();
  expect(screen.queryByRole("button")).toBeNull();
});
