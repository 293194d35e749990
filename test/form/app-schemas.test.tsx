import { fireEvent, screen } from "@testing-library/react";
import { SchemaField, SubmitButton } from "schemaform";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { control, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

test.each(["optional", "nullable"])("a root that holds itself through %s opens on demand", async (wrapper) => {
  const person = z.object({
    name: z.string().min(1),
    get manager() {
      return person[wrapper]();
    },
  });
  const none = wrapper === "nullable" ? { manager: null } : {};
  const { press, type, submit } = renderForm(person, { name: "Ada" });
  expect(await submit()).toEqual({ name: "Ada", ...none });
  await press("Add manager");
  await type("Name", "Grace", 1);
  expect(await submit()).toEqual({ name: "Ada", manager: { name: "Grace", ...none } });
});

describe("a string with options", () => {
  const fields = { plan: { options: ["free", "pro"] } };

  test.each([
    [z.string(), "Plan is required"],
    [z.string({ error: "Pick a plan" }), "Pick a plan"],
    [z.string().min(1, "Pick one"), "Pick one"],
  ])("left blank has no answer (%#)", async (plan, message) => {
    const { submit } = renderForm(z.object({ plan }), undefined, { fields });
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual([message]);
  });

  test("that was loaded empty goes back untouched", async () => {
    const { submit } = renderForm(z.object({ plan: z.string() }), { plan: "" }, { fields });
    expect(await submit()).toEqual({ plan: "" });
  });
});

test("typed text goes to the branch that transforms text, and a loaded number stays one", async () => {
  const shares = z.union([z.number(), z.string().transform((text) => Number(text) * 100)]);
  const { type, submit } = renderForm(z.object({ shares }), { shares: 250 });
  expect(await submit()).toEqual({ shares: 250 });
  await type("Shares", "1.5");
  expect(await submit()).toEqual({ shares: 150 });
});

test("another day keeps the loaded time of day, across a change of the clocks", async () => {
  const at = new Date("2026-03-27T09:30:15.250+01:00");
  const { submit } = renderForm(z.object({ at: z.date() }), { at }, { timeZone: "Europe/Berlin" });
  fireEvent.change(control("At"), { target: { value: "2026-03-30" } });
  expect(await submit()).toEqual({ at: new Date("2026-03-30T09:30:15.250+02:00") });
});

test("a FileList is picked like any file", async () => {
  const { user, submit } = renderForm(z.object({ photos: z.instanceof(FileList) }), undefined, {
    fields: { photos: { inputProps: { multiple: true } } },
  });
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(["Photos is required"]);
  await user.upload(control("Photos"), [new File(["a"], "a.png"), new File(["b"], "b.png")]);
  const { photos } = await submit();
  expect(photos).toBeInstanceOf(FileList);
  expect([...photos].map(({ name }) => name)).toEqual(["a.png", "b.png"]);
});

describe("a union without a tag", () => {
  test("a branch of one constant needs only to be chosen", async () => {
    const access = z.union([z.object({ userIds: z.array(z.int()) }), z.object({ everyone: z.literal(true) })]);
    const { choose, submit } = renderForm(z.object({ access }));
    await choose(/Access|Type/, "Everyone");
    expect(hasControl("Everyone")).toBe(false);
    expect(await submit()).toEqual({ access: { everyone: true } });
  });

  test("its branches have names to choose between", () => {
    const to = z.union([z.array(z.string()), z.array(z.number()), z.object({ host: z.string(), port: z.int() })]);
    renderForm(z.object({ to }));
    const names = optionsOf(/To|Type/).slice(-3);
    expect(new Set(names).size).toBe(3);
    expect(names.join()).not.toMatch(/Option \d/);
    expect(names[2]).toBe("Host, Port");
  });
});

describe("a record's key in a layout", () => {
  const schema = z.object({ env: z.record(z.string(), z.string().min(2)) });
  const children = (
    <>
      <SchemaField name="env.region" />
      <SubmitButton />
    </>
  );

  test("is a field under that name, and is left out until it is answered", async () => {
    const { type, submit } = renderForm(schema, { env: { other: "kept" } }, { children });
    expect(await submit()).toEqual({ env: { other: "kept" } });
    await type("Region", "x");
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(["Region must be at least 2 characters"]);
    await type("Region", "eu");
    expect(await submit()).toEqual({ env: { other: "kept", region: "eu" } });
  });

  test("follows a refetch that brings the key, and one that drops it", async () => {
    const { rerender, submit } = renderForm(schema, undefined, { children, values: { env: {} } });
    rerender({ values: { env: { region: "eu" } } });
    expect(control("Region")).toHaveValue("eu");
    expect(await submit()).toEqual({ env: { region: "eu" } });
    rerender({ values: { env: {} } });
    expect(control("Region")).toHaveValue("");
    expect(await submit()).toEqual({ env: {} });
  });
});

test.skipIf(!z.looseRecord)("a loose record keeps the keys that its pattern leaves alone", async () => {
  const headers = z.looseRecord(z.string().regex(/^x-/), z.int());
  const { submit } = renderForm(z.object({ headers }), { headers: { "x-a": 1, note: "kept" } });
  expect(await submit()).toEqual({ headers: { "x-a": 1, note: "kept" } });
});

test("an error function gets the path and the input that Zod gives it", async () => {
  const error = ({ path, input }) => `${path.join("/")} ${JSON.stringify(input)}`;
  const row = z.object({ code: z.string().min(3, { error }), size: z.int() }).refine(({ size }) => size > 1, { error });
  const schema = z.object({ rows: z.array(row) });
  const value = {
    rows: [
      { code: "abc", size: 2 },
      { code: "a", size: 1 },
    ],
  };
  const { submit } = renderForm(schema, value);
  await submit();
  expect(errors().sort()).toEqual(
    schema
      .safeParse(value)
      .error.issues.map(({ message }) => message)
      .sort(),
  );
  expect(screen.getAllByRole("link")).toHaveLength(2);
});
