import { act, screen, waitFor } from "@testing-library/react";
import { SchemaField, SchemaFields } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { control, errors, hasControl, pause, renderForm } from "../support/render-form";
import { aFile, asksToLeave, renderOwner, slow } from "../support/with-form";

const pet = z.object({ name: z.string(), breed: z.string().optional() });

test("a condition that a later render adds is applied", async () => {
  const { rerender, submit } = renderForm(pet, { breed: "Pug" });
  rerender({ fields: { breed: { when: () => false } } });
  expect([hasControl("Breed"), await submit()]).toEqual([false, { name: "" }]);
});

test("another registry gives its own labels", () => {
  const { rerender } = renderForm(pet);
  rerender({ registry: z.registry().add(pet.shape.name, { label: "Called" }) });
  expect(hasControl("Called")).toBe(true);
});

test("a removed section returns when the schema comes to require it", async () => {
  const { press, rerender, submit } = renderForm(z.object({ pet: pet.optional() }), { pet: { name: "Rex" } });
  await press(/^remove/i);
  rerender({ schema: z.object({ pet }) });
  expect(await submit()).toEqual({ pet: { name: expect.any(String) } });
});

test("a union that becomes an object keeps what was typed", async () => {
  const kinds = z.discriminatedUnion("kind", [
    pet.extend({ kind: z.literal("dog") }),
    z.object({ kind: z.literal("fish") }),
  ]);
  const { type, rerender, submit } = renderForm(z.object({ pet: kinds }), { pet: { kind: "dog" } });
  await type("Name", "Rex");
  rerender({ schema: z.object({ pet }) });
  expect(await submit()).toEqual({ pet: { name: "Rex" } });
});

test("an object that becomes a union keeps what was typed", async () => {
  const { type, rerender, submit } = renderForm(z.object({ pet }));
  await type("Name", "Rex");
  rerender({ schema: z.object({ pet: z.union([pet, z.number()]) }) });
  expect(await submit()).toEqual({ pet: { name: "Rex" } });
});

test("a new prop on a union's selector shows", () => {
  const schema = z.discriminatedUnion(
    "kind",
    ["dog", "fish"].map((kind) => z.object({ kind: z.literal(kind) })),
  );
  const { rerender } = renderForm(schema, {}, { children: <SchemaField name="kind" label="Animal" /> });
  rerender({ children: <SchemaField name="kind" label="Species" /> });
  expect(hasControl("Species")).toBe(true);
});

test("a row that a save has added may come back under another id, and keeps a later edit", async () => {
  const schema = z.object({ pets: z.array(z.object({ id: z.string().default("new"), name: z.string() })) });
  const props = { values: { pets: [] }, fields: { "pets.*.id": { hidden: true } } };
  const { press, type, submit, rerender } = renderForm(schema, undefined, props);
  await press(/^add/i);
  await type("Name", "Rex");
  await submit();
  await type("Name", "Rexy");
  rerender({ values: { pets: [{ id: "7", name: "Rex" }] } });
  expect(await submit()).toEqual({ pets: [{ id: "7", name: "Rexy" }] });
});

test("a row that is moved back during a save stays there when that save's order arrives", async () => {
  const pets = (...names) => ({ pets: names.map((name) => ({ id: name, name })) });
  const props = { values: pets("a", "b"), onSubmit: slow() };
  const { press, rerender } = renderForm(z.object({ pets: z.array(z.object({ name: z.string() })) }), undefined, props);
  await press(/^move .* 1 down/i);
  await press("Submit");
  await press(/^move .* 1 down/i);
  rerender({ values: pets("b", "a") });
  expect([control("Name", 0).value, control("Name", 1).value]).toEqual(["a", "b"]);
});

describe("a reset", () => {
  test.each([
    [undefined, ""],
    [{ keepValues: true }, "half"],
  ])("with %o leaves a tag that is being typed as '%s'", async (keep, text) => {
    const app = renderOwner({ schema: z.object({ tags: z.array(z.string()) }), fields: { tags: { widget: "tags" } } });
    await app.type("Tags", "half");
    act(() => app.form.reset(undefined, keep));
    expect(control("Tags")).toHaveValue(text);
  });

  test("by a button shows no error for the field that the press has blurred", async () => {
    const children = [
      <SchemaFields key={1} />,
      <button key={2} type="reset">
        Clear
      </button>,
    ];
    const { type, press } = renderForm(z.object({ email: z.email() }), {}, { children });
    await type("Email", "jo");
    await press("Clear");
    await pause(10);
    expect(errors()).toEqual([]);
  });

  test("does not follow a success of handleSubmit, under resetOnSuccess", async () => {
    const app = renderOwner({ schema: pet, resetOnSuccess: true });
    await app.type("Name", "Rex");
    await act(() => app.form.handleSubmit(() => {})());
    expect(control("Name")).toHaveValue("Rex");
  });
});

test("a field's second async rule runs once its first has passed", async () => {
  const name = z
    .string()
    .refine(async () => true)
    .refine(async () => false, "Reserved");
  await renderForm(z.object({ name }), {}, { fields: { name: { debounceMs: 0 } } }).user.type(control("Name"), "a");
  await waitFor(() => expect(errors()).toEqual(["Reserved"]));
});

test("a server's reason for rejecting a file is shown", async () => {
  const upload = () => Promise.reject({ response: { status: 422, data: { message: "That has a virus" } } });
  await renderForm(z.object({ cv: z.string() }), {}, { fields: { cv: { upload } } }).user.upload(
    control("Cv"),
    aFile(),
  );
  await waitFor(() => expect(errors()).toEqual([expect.stringMatching(/cv\.txt.*That has a virus/)]));
});

test("an Error that a client library returns beside its data is read like a thrown one", async () => {
  await renderForm(pet, {}, { onSubmit: () => ({ data: null, error: new TypeError("Failed to fetch") }) }).submit();
  expect(screen.getByRole("alert")).toHaveTextContent(/connection/i);
});

test("a success that arrives as a result shows its message", async () => {
  const { submit, rerender } = renderForm(pet, {}, { result: undefined });
  await submit();
  rerender({ result: { success: true, message: "Adopted" } });
  expect(screen.getByText("Adopted")).toBeVisible();
});

test("a submit whose result never came leaves nothing behind once a later one has failed", async () => {
  const onSubmit = vi.fn().mockReturnValueOnce(undefined).mockReturnValue({ success: false });
  const { type, submit } = renderForm(pet, { name: "a" }, { result: undefined, onSubmit, warnOnLeave: true });
  await type("Name", "b");
  await submit();
  await submit();
  await type("Name", "a");
  expect(asksToLeave()).toBe(false);
});
