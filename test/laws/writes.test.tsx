import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { control, renderForm } from "../support/render-form";
import { renderOwner, slow } from "../support/with-form";

const book = z.object({ isbn: z.string(), title: z.string() });
const lookUp = (find) => ({ onEdit: async ({ value, setValue }) => setValue("title", await find(value)) });
const finder = () => slow((isbn) => `Book ${isbn}`);

describe("typed text", () => {
  const capped = { onEdit: ({ value, setValue }) => setValue("weight", value && Math.min(value, 30)) };

  test.each([
    ["2.50", 2.5],
    ["-4", -4],
    ["45", 30],
  ])("%s gives %d under a handler that caps its own field", async (text, weight) => {
    const { type, submit } = renderForm(z.object({ weight: z.number() }), {}, { fields: { weight: capped } });
    await type("Weight", text);
    expect(await submit()).toEqual({ weight });
  });

  test("stays when the app sets the value that it means", async () => {
    const app = renderOwner({ schema: z.object({ weight: z.number() }) });
    await app.type("Weight", "2.");
    act(() => app.form.setValue("weight", 2));
    expect(control("Weight")).toHaveValue("2.");
  });
});

describe("a stale write is dropped", () => {
  test.each([false, true])("whichever lookup ends first (newest first: %s)", async (reversed) => {
    const find = finder();
    const { type, submit } = renderForm(book, {}, { fields: { isbn: lookUp(find) } });
    await type("ISBN", "97");
    await find.land(reversed);
    expect(await submit()).toEqual({ isbn: "97", title: "Book 97" });
  });

  test("when the user has typed in its target since", async () => {
    const find = finder();
    const { type, submit } = renderForm(book, {}, { fields: { isbn: lookUp(find) } });
    await type("ISBN", "9");
    await type("Title", "Mine");
    await find.land();
    expect(await submit()).toEqual({ isbn: "9", title: "Mine" });
  });

  test("when the user has typed in a field inside its target", async () => {
    const find = slow(() => ({ name: "Found" }));
    const fields = { isbn: { onEdit: async ({ setValue }) => setValue("author", await find()) } };
    const schema = z.object({ isbn: z.string(), author: z.object({ name: z.string() }) });
    const { type, submit } = renderForm(schema, {}, { fields });
    await type("ISBN", "9");
    await type("Name", "Mine");
    await find.land();
    expect(await submit()).toEqual({ isbn: "9", author: { name: "Mine" } });
  });

  test.each([
    ["a reset", (app) => act(() => app.form.reset())],
    ["another record", (app) => app.rerender({ draft: { key: "b" } })],
    ["a newer edit", (app) => act(() => app.form.setValue("isbn", "1"))],
  ])("after %s, even from a handler that has returned", async (_, interrupt) => {
    let later;
    const fields = { isbn: { onEdit: ({ setValue }) => void (later = setValue) } };
    const app = renderOwner({ schema: book, values: { isbn: "1", title: "Old" }, fields, draft: { key: "a" } });
    await app.type("ISBN", "9");
    interrupt(app);
    act(() => later("title", "Late"));
    expect(await app.submit()).toEqual({ isbn: "1", title: "Old" });
  });

  test("but not for a section's handler that tidies the same field", async () => {
    const find = finder();
    const tidy = { onEdit: ({ value, setValue }) => setValue("isbn", value.isbn.toUpperCase()) };
    const { type, submit } = renderForm(book, {}, { fields: { isbn: lookUp(find), "": tidy } });
    await type("ISBN", "x");
    await find.land();
    expect(await submit()).toEqual({ isbn: "X", title: "Book x" });
  });
});

describe("what has been removed stays removed", () => {
  test.each(["book.isbn", "code"])("a section, whose title %s looks up", async (owner) => {
    const find = finder();
    const onEdit = async ({ setValue }) => setValue("book.title", await find());
    const schema = z.object({ code: z.string(), book: book.optional() });
    const { type, press, submit } = renderForm(schema, { book: {} }, { fields: { [owner]: { onEdit } } });
    await type(owner === "code" ? "Code" : "ISBN", "9");
    await press(/^remove/i);
    await find.land();
    expect(await submit()).toEqual({ code: owner === "code" ? "9" : "" });
  });

  const item = z.discriminatedUnion("kind", [
    book.extend({ kind: z.literal("book") }),
    z.object({ kind: z.literal("film"), title: z.string() }),
    z.object({ kind: z.literal("toy") }),
  ]);

  test("a branch, whose handler does not write into the next one", async () => {
    const find = finder();
    const fields = { "item.isbn": lookUp(find) };
    const { type, choose, submit } = renderForm(z.object({ item }), { item: { kind: "book" } }, { fields });
    await type("ISBN", "9");
    await choose("Kind", "Film");
    await find.land();
    expect(await submit()).toEqual({ item: { kind: "film", title: "" } });
  });

  test("a sibling in another branch, whose key does not fall through to the root", async () => {
    const fields = { "item.kind": { onEdit: ({ setValue }) => setValue("title", "Wiped") } };
    const { choose, submit } = renderForm(z.object({ title: z.string(), item }), { title: "Shelf" }, { fields });
    await choose("Kind", "Toy");
    expect(await submit()).toEqual({ title: "Shelf", item: { kind: "toy" } });
  });
});

test.each([
  [{ readOnly: true }, {}, "new"],
  [{ disabled: true }, {}, "old"],
  [{}, { readOnly: true }, "old"],
  [{}, { disabled: true }, "old"],
])("an addon of a field with %o in a form with %o leaves the value %s", (meta, props, value) => {
  const addon = ({ setValue }) => (
    <a href="#new" onClick={() => setValue("new")}>
      Renew
    </a>
  );
  renderForm(z.object({ slug: z.string() }), { slug: "old" }, { fields: { slug: { ...meta, addon } }, ...props });
  fireEvent.click(screen.getByText("Renew"));
  expect(control("Slug")).toHaveValue(value);
});

describe("onEdit", () => {
  test("runs for the pressed button's field", async () => {
    const { press, onSubmit } = renderForm(
      book,
      {},
      {
        fields: { isbn: lookUp(async (isbn) => `Book ${isbn}`) },
        children: (
          <button name="isbn" value="7">
            Seven
          </button>
        ),
      },
    );
    await press("Seven");
    await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ isbn: "7", title: "Book 7" }));
  });

  test("does not run for a saved value that is taken in a conflict", async () => {
    const onEdit = vi.fn();
    const props = { values: { isbn: "1", title: "a" }, showConflicts: true, fields: { isbn: { onEdit } } };
    const { user, press, rerender } = renderForm(book, undefined, props);
    await user.type(control("ISBN"), "2");
    rerender({ values: { isbn: "3", title: "a" } });
    await press(/^use saved/i);
    expect([control("ISBN").value, onEdit.mock.calls.length]).toEqual(["3", 1]);
  });

  test("finds the form object up to date, and a parent is told once, of the outcome", async () => {
    const onValuesChange = vi.fn();
    const onEdit = ({ setValue }) => setValue("title", app.form.getValues("isbn"));
    const app = renderOwner({ schema: book, fields: { isbn: { onEdit } }, onValuesChange });
    await app.user.type(control("ISBN"), "4");
    expect(onValuesChange.mock.calls).toEqual([[{ isbn: "4", title: "4" }]]);
  });
});
