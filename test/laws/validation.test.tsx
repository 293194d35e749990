import { cleanup, screen, waitFor } from "@testing-library/react";
import { SchemaField, SubmitButton } from "schemaform";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { button, control, errors, pause, renderForm } from "../support/render-form";
import { renderOwner } from "../support/with-form";

const size = z.object({ width: z.number(), height: z.number() });
const inTwoSteps = (first) => ({
  steps: [
    { title: "One", fields: first },
    { title: "Two", fields: ["note"] },
  ],
});
const note = z.string();

describe("the real schema has the last word", () => {
  const copies = (value) => {
    try {
      return structuredClone(value).width > 0;
    } catch {
      return false;
    }
  };
  const square = { width: 1, height: 1 };

  test.each([
    ["clones its value", size.refine((value) => structuredClone(value).width > 0), square],
    ["clones it inside a try", size.refine(copies), square],
    ["clones it and is async", size.refine(async (value) => structuredClone(value).width > 0), square],
    ["clones it inside a try and is async", size.refine(async (value) => copies(value)), square],
    ["serialises it", size.refine((value) => value.height && JSON.stringify(value) === JSON.stringify(square)), square],
    [
      "lists the keys of its own side",
      size.refine((value) => Object.keys(value).length === 2).and(z.object({ note })),
      { ...square, note: "a" },
    ],
    [
      "has its value filled in by a preprocess",
      z.preprocess((value) => ({ ...value, height: value.width }), size),
      { width: 1 },
    ],
  ])("on Next and on Submit, for a section that %s", async (_, section, value) => {
    const schema = z.object({ section, note });
    const { press, submit } = renderForm(schema, { section: value }, inTwoSteps(["section"]));
    await press("Next");
    await screen.findByRole("heading", { name: "Two" });
    expect(await submit()).toEqual(await schema.parseAsync({ section: value, note: "" }));
  });

  test("a rule that clones its value follows the edits in it", async () => {
    const { type, submit } = renderForm(size.refine(copies, "Too narrow"), { width: 0, height: 1 });
    await submit();
    expect(screen.getByRole("alert")).toHaveTextContent("Too narrow");
    await type("Width", "2");
    expect(screen.queryByText("Too narrow")).toBeNull();
  });

  test("Next is held by what a preprocess makes invalid", async () => {
    const section = z.preprocess(({ name }) => ({ name: name.trim() }), z.object({ name: z.string().min(1) }));
    await renderForm(z.object({ section, note }), { section: { name: " " } }, inTwoSteps(["section"])).press("Next");
    await waitFor(() => expect(errors()).toEqual(["Name must be at least 1 character"]));
  });

  test("a rule reads a hidden field after its transform", async () => {
    const count = z
      .number()
      .optional()
      .transform((value) => value ?? 1);
    const schema = z.object({ count }).refine((value) => value.count === 1);
    expect(await renderForm(schema, { count: 5 }, { fields: { count: { when: () => false } } }).submit()).toEqual({
      count: 1,
    });
  });

  test("a total does not hold its step for a value on a later one", async () => {
    const fields = { length: { compute: ({ values }) => values.note.length || undefined } };
    await renderForm(z.object({ length: z.number(), note }), {}, { fields, ...inTwoSteps(["length"]) }).press("Next");
    expect(await screen.findByRole("heading", { name: "Two" })).toBeVisible();
  });

  test.each([false, true])(
    'a loaded "" in a union of text and a list is submitted (optional: %s)',
    async (optional) => {
      const run = z.union([z.string(), z.array(z.string())]);
      expect(await renderForm(z.object({ run: optional ? run.optional() : run }), { run: "" }).submit()).toEqual({
        run: "",
      });
    },
  );
});

describe("an invalid submit says why", () => {
  const needsWidth = (section) =>
    z.object({ size: section, note }).refine(() => false, { path: ["size", "width"], error: "Give a width" });
  const skipped = [
    { title: "Size", fields: ["size"], when: () => false },
    { title: "Note", fields: ["note"] },
  ];

  test.each([
    ["hidden", size.optional(), { fields: { size: { when: () => false } } }],
    ["on a skipped step", size.optional(), { steps: skipped }],
    ["in a section that has not been added", size.optional(), {}],
    ["in a section that has its default", size.default({ width: 1, height: 1 }), {}],
    ["left out of the layout", size.optional(), { children: <SubmitButton /> }],
  ])("when a rule's path is %s", async (_, section, props) => {
    expect(await renderForm(needsWidth(section), {}, props).submit()).toBeUndefined();
    expect(screen.getAllByText(/Give a width/)[0]).toBeVisible();
  });

  test("and the summary's link to a section that has not been added leads to its Add button", async () => {
    const { submit, user } = renderForm(needsWidth(size.optional()));
    await submit();
    await user.click(screen.getByRole("link"));
    expect(button(/^add size/i)).toHaveFocus();
  });

  test("when the app lays a row out", async () => {
    const schema = z.object({ sizes: z.array(size.refine(() => false, "Out of shape")) });
    const list = (
      <SchemaField name="sizes" key={1}>
        {({ name }) => <SchemaField name={`${name}.width`} />}
      </SchemaField>
    );
    await renderForm(
      schema,
      { sizes: [{ width: 1, height: 1 }] },
      { children: [list, <SubmitButton key={2} />] },
    ).submit();
    expect(screen.getByRole("alert")).toHaveTextContent("Out of shape");
  });

  test.each([false, true])("when the app's own input has no message (it has one: %s)", async (hasMessage) => {
    const app = renderOwner({ schema: z.object({ name: z.string().min(1) }) }, (form) => (
      <>
        <input aria-label="Name" {...form.register("name")} />
        {hasMessage && <p>{form.formState.errors.name?.message}</p>}
        <SubmitButton />
      </>
    ));
    await app.submit();
    await pause(150);
    expect([screen.getAllByText("Name is required").length, document.activeElement]).toEqual([1, control("Name")]);
  });

  test("when a blank total reads an invalid field that is hidden", async () => {
    const schema = z.object({ count: z.number().min(1).optional(), total: z.number() });
    const fields = { count: { when: () => false }, total: { compute: ({ values }) => values.count } };
    await renderForm(schema, { count: 0 }, { fields }).submit();
    expect(errors()).toEqual(["Total is required"]);
  });
});

test.each([
  ["a minimum", (list) => list.min(1), {}],
  ["a rule", (list) => list.refine((items) => items.length > 0), {}],
  ["no limit", (list) => list, { items: [] }],
])("an optional list with %s can be emptied again", async (_, limit, output) => {
  const rows = renderForm(z.object({ items: limit(z.array(z.string())).optional() }));
  await rows.press(/^add/i);
  await rows.press(/^remove/i);
  expect(await rows.submit()).toEqual(output);
  cleanup();
  const boxes = renderForm(z.object({ items: limit(z.array(z.enum(["one"]))).optional() }));
  await boxes.user.dblClick(control("One"));
  expect(await boxes.submit()).toEqual(output);
});
