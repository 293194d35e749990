import { act, render, screen } from "@testing-library/react";
import { useState } from "react";
import {
  SaveButton,
  SchemaField,
  SchemaFields,
  SchemaForm,
  SubmitButton,
  useSchemaField,
  useSchemaForm,
  useSchemaRows,
} from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import {
  boxes,
  button,
  control,
  deferred,
  errors,
  hasControl,
  pause,
  person,
  renderForm,
} from "../support/render-form";

function Own({ name }) {
  const { shown, label, errors, options, inputProps, labelProps, errorProps } = useSchemaField(name);
  const Control = options.length && inputProps.type !== "checkbox" ? "select" : "input";
  return (
    shown && (
      <p>
        <label {...labelProps}>{label}</label>
        <Control {...inputProps}>
          {Control === "select"
            ? [{ value: "", label: "" }, ...options].map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))
            : undefined}
        </Control>
        <span {...errorProps}>{errors}</span>
      </p>
    )
  );
}
const own = (...names) => [...names.map((name) => <Own key={name} name={name} />), <SubmitButton key="submit" />];

describe("useSchemaField", () => {
  test("its inputProps read numbers, dates, choices and checkboxes as the built-in widgets do", async () => {
    const schema = z.object({
      email: z.email(),
      price: z.number(),
      day: z.date(),
      seats: z.literal([1, 2]),
      terms: z.boolean(),
    });
    const { type, choose, user, submit } = renderForm(schema, {}, { children: own(...Object.keys(schema.shape)) });
    await type("Email", "a@example.com");
    await type("Price", "1,05");
    await type("Day", "2030-03-04");
    await choose("Seats", "2");
    await user.click(control("Terms"));
    expect(await submit()).toBeUndefined();
    expect(control("Price")).toHaveFocus();
    expect(control("Price")).toHaveAccessibleDescription(/must be a number/);
    expect(control("Email")).toHaveAttribute("autocomplete", "email");
    await type("Price", "1.05");
    expect(await submit()).toEqual({
      email: "a@example.com",
      price: 1.05,
      day: new Date("2030-03-04"),
      seats: 2,
      terms: true,
    });
  });

  test("a field of a branch is shown while that branch is chosen", async () => {
    const schema = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("cat"), lives: z.int() }),
      z.object({ kind: z.literal("dog") }),
    ]);
    const { choose, type, submit } = renderForm(schema, {}, { children: own("kind", "lives") });
    expect(hasControl("Lives")).toBe(false);
    await choose("Kind", "Cat");
    await type("Lives", "9");
    expect(await submit()).toEqual({ kind: "cat", lives: 9 });
  });

  test("given the form, it works beside useSchemaForm, and follows a refetch", async () => {
    const onSubmit = vi.fn();
    function App({ values }) {
      const form = useSchemaForm({ schema: z.object({ a: z.int(), b: z.int() }), values });
      const [a, b] = [useSchemaField("a", form), useSchemaField("b", form)];
      return (
        <SchemaForm form={form} onSubmit={onSubmit}>
          <button type="button" onClick={() => a.setValue(a.value + b.value)}>
            Add
          </button>
          <SubmitButton />
        </SchemaForm>
      );
    }
    render(<App values={{ a: 1, b: 2 }} />).rerender(<App values={{ a: 1, b: 5 }} />);
    await person().press("Add");
    expect(await person(onSubmit).submit()).toEqual({ a: 6, b: 5 });
  });

  test("a list of choices is a select of several", async () => {
    const { choose, submit } = renderForm(
      z.object({ sizes: z.array(z.literal([1, 2])) }),
      { sizes: [1] },
      { children: own("sizes") },
    );
    await choose("Sizes", "2");
    expect(await submit()).toEqual({ sizes: [1, 2] });
  });

  test("a wrong name throws", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    expect(() => renderForm(z.object({ a: z.int() }), {}, { children: own("b") })).toThrow(
      /useSchemaField\(\) names "b"/,
    );
  });
});

test("useSchemaRows adds, inserts, duplicates, moves and removes, and text goes with its row", async () => {
  const app = {};
  function Rows() {
    app.list = useSchemaRows("counts");
    return app.list.rows.map(({ key, name }) => <Own key={key} name={name} />);
  }
  const { type } = renderForm(
    z.object({ counts: z.array(z.int()).max(5) }),
    { counts: [1, 2] },
    { children: <Rows /> },
  );
  await type("Count 1", "x");
  for (const [method, ...args] of [
    ["add", 3],
    ["insert", 1, 4],
    ["duplicate", 2],
    ["move", 0, 4],
  ])
    act(() => app.list[method](...args));
  expect([boxes(), app.list.canAdd]).toEqual([["4", "2", "2", "3", "x"], false]);
  act(() => app.list.remove(0));
  expect(boxes()).toEqual(["2", "2", "3", "x"]);
  expect(control("Count 1")).toHaveFocus();
});

test("a custom widget gets what the built-in one had, and a spread input keeps the point of 1.05", async () => {
  const seen = vi.fn();
  const widgets = { money: ({ field, value = "", ...props }) => (seen(field), (<input {...props} value={value} />)) };
  const fields = { price: { widget: "money", prefix: "$", suffix: "each", autoComplete: "transaction-amount" } };
  const { type, submit } = renderForm(z.object({ price: z.number().min(0) }), {}, { widgets, fields });
  await type("Price", "1.05");
  expect(await submit()).toEqual({ price: 1.05 });
  expect(seen.mock.lastCall[0]).toMatchObject({
    prefix: "$",
    suffix: "each",
    autoComplete: "transaction-amount",
    inputMode: "decimal",
  });
});

const leaves = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
const post = z.object({ title: z.string().min(5), views: z.int() });
const withSave = (onSave) => ({
  warnOnLeave: true,
  children: [<SchemaFields key={1} />, <SaveButton key={2} onSave={onSave} />, <SubmitButton key={3} />],
});

describe("SaveButton and warnOnLeave", () => {
  test("it hands over the answers unchecked, once, and a success makes leaving safe", async () => {
    const saving = deferred();
    const onSave = vi.fn(() => saving);
    const { type, press, onSubmit } = renderForm(post, {}, { ...withSave(onSave), resetOnSuccess: true });
    expect(leaves()).toBe(true);
    await type("Title", "Hi");
    await press("Save draft");
    await press("Save draft");
    expect([button("Save draft").ariaBusy, button("Submit").ariaBusy, leaves()]).toEqual(["true", null, false]);
    await act(async () => saving.resolve());
    expect(onSave.mock.calls).toEqual([[{ title: "Hi" }, expect.objectContaining({ changed: ["title"] })]]);
    expect(screen.getByText("Saved")).toBeVisible();
    expect([boxes(), leaves(), onSubmit.mock.calls]).toEqual([["Hi", ""], true, []]);
  });

  test("a failure is shown as a submit's is, and the edits stay", async () => {
    const { type, press } = renderForm(
      post,
      {},
      withSave(() => ({ success: false, fieldErrors: { title: ["Taken"] } })),
    );
    await type("Title", "Hello");
    await press("Save draft");
    expect([errors(), leaves()]).toEqual([["Taken"], false]);
  });

  test("text that cannot be read is not saved, so it outlives the refetch", async () => {
    const { type, press, rerender } = renderForm(post, undefined, {
      ...withSave(vi.fn()),
      values: { title: "Hello", views: 1 },
    });
    await type("Views", "many");
    await press("Save draft");
    rerender({ values: { title: "Hello" } });
    expect([boxes(), leaves()]).toEqual([["Hello", "many"], false]);
  });

  test("the saved answer that such text replaced has gone, so typing it again is an edit", async () => {
    const { type, press, submit, onSubmit } = renderForm(post, { title: "Hello", views: 5 }, withSave(vi.fn()));
    await type("Views", "5x");
    await press("Save draft");
    await type("Views", "5");
    expect(leaves()).toBe(false);
    await submit();
    expect(onSubmit.mock.lastCall[1].changed).toEqual(["views"]);
  });

  test("text that is not a tag yet counts", async () => {
    const { type } = renderForm(
      z.object({ tags: z.array(z.string()) }),
      {},
      { warnOnLeave: true, fields: { tags: { widget: "tags" } } },
    );
    await type("Tags", "red");
    expect(leaves()).toBe(false);
  });

  test("a submit may lead to another page, and a form that has gone asks nothing", async () => {
    const during = [];
    const { type, submit, unmount } = renderForm(
      post,
      { views: 1 },
      { warnOnLeave: true, onSubmit: () => void during.push(leaves()) },
    );
    await type("Title", "Hello");
    await submit();
    await type("Title", "Again");
    expect([during, leaves()]).toEqual([[true], false]);
    unmount();
    await pause();
    expect(leaves()).toBe(true);
  });
});

test("changed names edits, what was cleared or hidden, and a list whose rows changed, since the last save", async () => {
  const schema = z.object({
    nickname: z.string().optional(),
    firm: z.boolean(),
    vat: z.string().optional(),
    old: z.string().optional(),
    home: z.object({ city: z.string(), zip: z.string() }),
    tags: z.array(z.string()),
  });
  const fields = { vat: { when: ({ values }) => values.firm }, old: { when: () => false } };
  const values = { nickname: "Al", firm: true, vat: "1", old: "x", home: { city: "Oslo", zip: "1" }, tags: ["a", "b"] };
  const { type, user, press, submit, onSubmit } = renderForm(schema, values, { fields });
  const changed = async () => (await submit(), onSubmit.mock.lastCall[1].changed);
  expect(await changed()).toEqual([]);
  await type("Nickname", "");
  await user.click(control("Firm"));
  await type("City", "Lima");
  await press("Remove tag 1");
  expect(await changed()).toEqual(["nickname", "firm", "vat", "home.city", "tags"]);
  await type("Tag 1", "c");
  expect(await changed()).toEqual(["tags.0"]);
  await user.click(control("Firm"));
  expect(await changed()).toEqual(["firm", "vat"]);
  expect(await changed()).toEqual([]);
});

test("onRefused has the paths, and onReveal opens the app's own tab in time for focus", async () => {
  const onRefused = vi.fn();
  function App() {
    const [tab, setTab] = useState("title");
    return (
      <SchemaForm schema={post} defaultValues={{ title: "Hello" }} onRefused={onRefused} onReveal={setTab}>
        <SchemaField name={tab} />
        <SubmitButton />
      </SchemaForm>
    );
  }
  render(<App />);
  await person().submit();
  await pause();
  expect(onRefused.mock.calls).toEqual([[["views"]]]);
  expect(control("Views")).toHaveFocus();
});
