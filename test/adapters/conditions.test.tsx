import { act, cleanup, screen } from "@testing-library/react";
import { fromJsonSchema } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import { object } from "../support/json-schemas";
import { control, errors, hasControl, optionsOf, pause, renderForm } from "../support/render-form";
import { renderOwner } from "../support/with-form";

const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));
const given = (key, value, then) => ({ if: object({ [key]: { const: value } }), then });

describe("a field that several conditions declare", () => {
  const schema = fromJsonSchema({
    ...object({ unit: { enum: ["shelf", "bin", "none"] } }),
    allOf: [
      given("unit", "shelf", object({ place: { ...integer, title: "Level", default: 1 } })),
      given("unit", "bin", object({ place: { ...string, title: "Bin code", default: "A" } })),
    ],
  });
  const bin = { unit: "bin", place: "007" };

  test("it has the title, type and default of the one that holds", async () => {
    const { choose, type, submit } = renderForm(schema);
    await choose("Unit", "Shelf");
    expect([control("Level").value, await submit()]).toEqual(["1", { unit: "shelf", place: 1 }]);
    await choose("Unit", "Bin");
    expect([hasControl("Level"), control("Bin code").value]).toEqual([false, "A"]);
    await type("Bin code", "007");
    expect(await submit()).toEqual(bin);
  });

  test("its text outlasts other types, being hidden, and a render with new metadata", async () => {
    const { choose, type, submit, rerender } = renderForm(schema, { unit: "bin" });
    await type("Bin code", "007");
    for (const unit of ["Shelf", "None", "Bin"]) await choose("Unit", unit);
    rerender({ fields: { place: { helpText: "Printed on it." } } });
    expect([control("Bin code").value, await submit()]).toEqual(["007", bin]);
  });

  test.each([
    ["defaultValues", () => renderForm(schema, bin)],
    [
      "a refetch",
      () => {
        const form = renderForm(schema, undefined, { values: { unit: "shelf", place: 2 } });
        form.rerender({ values: bin });
        return form;
      },
    ],
    [
      "setValue, in the wrong order",
      () => {
        const owner = renderOwner({ schema, defaultValues: { unit: "shelf", place: 2 } });
        act(() => owner.form.setValue("place", "007"));
        act(() => owner.form.setValue("unit", "bin"));
        return owner;
      },
    ],
  ])("a value from %s is not read as another type", async (_, open) => {
    expect(await open().submit()).toEqual(bin);
  });

  test.each(["007", "B-2"])("a draft brings %s back", async (place) => {
    const props = { draft: { key: place } };
    const { choose, type } = renderForm(schema, { unit: "shelf" }, props);
    await choose("Unit", "Bin");
    await type("Bin code", place);
    window.dispatchEvent(new Event("pagehide"));
    cleanup();
    await pause();
    expect(await renderForm(schema, { unit: "shelf" }, props).submit()).toEqual({ unit: "bin", place });
  });

  test("the server reads it as the browser does, from JSON, from our post and from any other", async () => {
    const action = vi.fn();
    await renderForm(schema, bin, { action }).submit();
    for (const body of [bin, action.mock.lastCall.at(-1), new URLSearchParams("place=007&unit=bin")])
      expect((await parseSubmission(schema, body)).data).toEqual(bin);
  });
});

test("a condition reaches into every row, and into a section", async () => {
  const schema = fromJsonSchema({
    ...object({
      cold: boolean,
      dock: object({ gate: string }),
      crates: { type: "array", items: object({ name: string }) },
    }),
    ...given("cold", true, {
      properties: { dock: object({ gate: { enum: ["C1", "C2"] } }), crates: { items: object({ degrees: integer }) } },
    }),
  });
  const fields = { "crates.*.degrees": { label: "Temperature" } };
  const { user, type, choose, submit } = renderForm(
    schema,
    { dock: { gate: "A" }, crates: [{ name: "a" }] },
    { fields },
  );
  expect(hasControl("Temperature")).toBe(false);
  await user.click(control("Cold"));
  await submit();
  expect([optionsOf("Gate"), errors().length]).toEqual([expect.arrayContaining(["C1", "C2", "A"]), 2]);
  await choose("Gate", "C2");
  await type("Temperature", "4");
  expect(await submit()).toEqual({ cold: true, dock: { gate: "C2" }, crates: [{ name: "a", degrees: 4 }] });
  await user.click(control("Cold"));
  expect(await submit()).toEqual({ cold: false, dock: { gate: "C2" }, crates: [{ name: "a" }] });
});

test("an unchecked checkbox is false to a condition at any depth", async () => {
  const schema = fromJsonSchema({
    ...object({ a: object({ on: boolean }, []) }),
    if: { properties: { a: object({ on: { const: false } }) } },
    then: object({ why: string }),
  });
  const { type, submit } = renderForm(schema);
  await type("Why", "x");
  expect(await submit()).toEqual({ a: { on: false }, why: "x" });
});

test.each([
  [{ not: { required: ["note"] } }],
  [{ properties: { note: false } }],
  [{ not: { anyOf: [{ required: ["note"] }] } }],
])("a field that %j forbids is hidden, and comes back", async (then) => {
  const schema = fromJsonSchema({ ...object({ quiet: boolean, note: string }, []), ...given("quiet", true, then) });
  const { user, submit } = renderForm(schema, { note: "a" });
  await user.click(control("Quiet"));
  expect([hasControl("Note"), await submit()]).toEqual([false, { quiet: true }]);
  await user.click(control("Quiet"));
  expect(await submit()).toEqual({ quiet: false, note: "a" });
});

test("a null that one condition allows is not lost to another's section or default", async () => {
  const schema = fromJsonSchema({
    ...object({ on: boolean }),
    ...given("on", true, object({ a: object({ b: string }), c: { ...integer, default: 1 } })),
    else: object({ a: { type: ["string", "null"] }, c: { type: ["integer", "null"], default: 2 } }),
  });
  const values = { on: false, a: null, c: null };
  expect(await renderForm(schema, values).submit()).toEqual(values);
});

test("a secret under one condition is never stored under another", async () => {
  const schema = fromJsonSchema({
    ...object({ auth: boolean }),
    ...given("auth", true, object({ word: { ...string, writeOnly: true } })),
    else: object({ word: string }),
  });
  const { user, type } = renderForm(schema, { auth: true }, { draft: { key: "word" } });
  await type("Word", "hunter2");
  await user.click(control("Auth"));
  window.dispatchEvent(new Event("pagehide"));
  expect(localStorage.getItem("word")).toMatch(/^(?!.*hunter2).*auth/);
});

test("a condition can lead back to its own schema", async () => {
  const schema = fromJsonSchema({
    ...object({ more: boolean }),
    ...given("more", true, { properties: { next: { $ref: "#" } } }),
  });
  const value = { more: true, next: { more: true, next: { more: false } } };
  expect(await renderForm(schema, value).submit()).toEqual(value);
  expect(screen.getAllByRole("checkbox")).toHaveLength(3);
});
