import { screen } from "@testing-library/react";
import { FieldLabel } from "schemaform/ui";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control, errors, hasControl, renderForm } from "../support/render-form";

const text = z.string().min(2).optional();

test("a hidden answer and its error go, and the answer comes back with its field", async () => {
  const { user, type, submit } = renderForm(
    z.object({ student: z.boolean(), school: text }),
    { student: true },
    { fields: { school: { when: ({ values }) => values.student } } },
  );
  await type("School", "x");
  await submit();
  await user.click(control("Student"));
  expect(errors()).toEqual([]);
  expect(await submit()).toStrictEqual({ student: false });
  await user.click(control("Student"));
  expect(control("School")).toHaveValue("x");
});

test("a hidden answer does not count for other conditions, in any order", async () => {
  const fields = { c: { when: ({ values }) => values.b }, b: { when: ({ values }) => values.a } };
  const { user, submit } = renderForm(
    z.object({ c: text, b: z.boolean().optional(), a: z.boolean() }),
    { a: true, b: true, c: "yes" },
    { fields },
  );
  await user.click(control("A"));
  expect(await submit()).toStrictEqual({ a: false });
});

test("a section hides whole, and a field in a row reads its own row", async () => {
  const schema = z.object({
    more: z.object({ n: z.number() }).optional(),
    rows: z.array(z.object({ other: z.boolean(), detail: text })),
  });
  const fields = {
    more: { when: ({ values }) => values.rows.length > 2 },
    "rows.*.detail": { when: ({ siblings }) => siblings.other },
  };
  const { press, submit } = renderForm(
    schema,
    {
      more: { n: 1 },
      rows: [
        { other: false, detail: "no" },
        { other: true, detail: "yes" },
      ],
    },
    { fields },
  );
  await press("Move row 2 up");
  expect(control("Detail")).toHaveAttribute("name", "rows.0.detail");
  expect(await submit()).toStrictEqual({ rows: [{ other: true, detail: "yes" }, { other: false }] });
  await press("Add row");
  expect(control("N")).toHaveValue("1");
});

test("a condition that reads into an absent section is not met", () => {
  renderForm(z.object({ ship: z.object({ abroad: z.boolean() }).optional(), customs: text }), undefined, {
    fields: { customs: { when: ({ values }) => values.ship.abroad } },
  });
  expect(hasControl("Customs")).toBe(false);
});

test("a hidden field that the schema requires is named, not skipped in silence", async () => {
  expect(
    await renderForm(z.object({ age: z.number() }), undefined, { fields: { age: { when: () => false } } }).submit(),
  ).toBeUndefined();
  expect(screen.getByRole("alert")).toHaveTextContent("Age is required");
});

test("only what appears renders, and a condition runs only when what it read changes", async () => {
  const rendered = new Set();
  const when = vi.fn(({ values }) => values.on);
  const components = { FieldLabel: (props) => (rendered.add(props.htmlFor), (<FieldLabel {...props} />)) };
  const { user, type } = renderForm(z.object({ on: z.boolean(), a: text, b: text }), undefined, {
    components,
    fields: { a: { when } },
  });
  when.mockClear();
  await type("B", "hello");
  expect(when).not.toHaveBeenCalled();
  rendered.clear();
  await user.click(control("On"));
  expect([...rendered]).toEqual([control("On").id, control("A").id]);
});

test.each([
  ["a row and then the length", (list) => [list[0], list.length]],
  ["the last row", (list) => list.at(-1)],
  ["a row past the end", (list) => [list[7], 7 in list, list.length]],
  ["the keys", (list) => Object.keys(list)],
  ["as JSON", (list) => JSON.stringify(list)],
  ["after a write past the end", (list) => ((list[4] = "e"), [list.length, list[1]])],
  ["after a push", (list) => (list.push("d"), [...list])],
  ["reversed in place", (list) => [...list.reverse()]],
])("a condition's list reads as an array does: %s", (_, read) => {
  const when = vi.fn(({ values }) => read(values.list));
  renderForm(
    z.object({ list: z.array(z.string()), note: text }),
    { list: ["a", "b", "c"] },
    { fields: { note: { when } } },
  );
  expect(when).toHaveLastReturnedWith(read(["a", "b", "c"]));
});
