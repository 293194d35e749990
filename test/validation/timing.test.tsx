import { screen, within } from "@testing-library/react";
import { SchemaField, SubmitButton } from "schemaform";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { button, control, errors, renderForm } from "../support/render-form";

const schema = z.object({ first: z.string().min(3), last: z.string().min(3) });
const links = () => screen.queryAllByRole("link").map((link) => link.textContent);

test("by default a changed field is checked when it is left, then live while it has an error", async () => {
  const { user } = renderForm(schema);
  await user.tab();
  await user.tab();
  await user.keyboard("a");
  expect(errors()).toEqual([]);
  await user.tab();
  expect(errors()).toEqual(["Last must be at least 3 characters"]);
  await user.type(control("Last"), "bc");
  expect(errors()).toEqual([]);
  await user.keyboard("{Backspace}");
  expect(errors()).toEqual([]);
});

test.each([
  ["onChange", [1, 1, 0, 1]],
  ["onBlur", [0, 1, 0, 0]],
  ["onTouched", [0, 1, 0, 1]],
  ["onSubmit", [0, 0, 0, 0]],
  ["all", [1, 1, 0, 1]],
])("mode %s", async (mode, expected) => {
  const { user } = renderForm(z.object({ first: z.string().min(3) }), undefined, { mode });
  const counts = [];
  for (const action of [
    () => user.type(control("First"), "a"),
    () => user.tab(),
    () => user.type(control("First"), "bc"),
    () => user.keyboard("{Backspace}"),
  ]) {
    await action();
    counts.push(errors().length);
  }
  expect(counts).toEqual(expected);
});

describe("after a failed submit", () => {
  test("one error focuses its field, with no alert", async () => {
    await renderForm(schema, { first: "Ada" }).submit();
    expect(control("Last")).toHaveFocus();
    expect(screen.queryByRole("alert")).toBeNull();
    expect(button("Submit")).toBeEnabled();
  });

  test("several focus one summary, which links in page order and shrinks as they are fixed", async () => {
    const children = (
      <>
        <SchemaField name="last" />
        <SchemaField name="first" />
        <SubmitButton />
      </>
    );
    const { user, submit } = renderForm(schema, undefined, { children });
    await submit();
    expect(screen.getByRole("group", { name: "There is a problem" })).toHaveFocus();
    expect(links()).toEqual(["Last is required", "First is required"]);
    await user.click(screen.getByRole("link", { name: /First/ }));
    await user.keyboard("Ada");
    expect(links()).toEqual(["Last is required"]);
  });

  test("the summary says which row or section, and its links reach groups", async () => {
    const rows = z.array(z.object({ size: z.enum(["s", "m"]) })).min(2);
    const { user, submit } = renderForm(z.object({ rows }), undefined, {
      fields: { "rows.*.size": { widget: "radio" } },
    });
    await submit();
    expect(links()).toEqual(["Rows, Row 1: Size is required", "Rows, Row 2: Size is required"]);
    await user.click(screen.getAllByRole("link")[1]);
    expect(control("S", 1)).toHaveFocus();
  });

  test("a long summary keeps the rest behind a button", async () => {
    const { press, submit } = renderForm(z.array(z.number()).min(30));
    await submit();
    expect(links()).toHaveLength(25);
    await press("Show all 30");
    expect(screen.getAllByRole("link")[25]).toHaveFocus();
  });

  test("errorSummary always shows it for one error", async () => {
    await renderForm(schema, { first: "Ada" }, { errorSummary: "always" }).submit();
    expect(within(screen.getByRole("alert")).getByRole("link")).toHaveTextContent("Last is required");
  });

  test("errorSummary never focuses the first field, but still shows an error of the whole form", async () => {
    const { type, submit } = renderForm(
      schema.refine(({ first, last }) => first !== last, "Same"),
      undefined,
      { errorSummary: "never" },
    );
    await submit();
    expect(control("First")).toHaveFocus();
    expect(screen.queryByRole("alert")).toBeNull();
    await type("First", "Ada");
    await type("Last", "Ada");
    await submit();
    expect(screen.getByRole("alert")).toHaveTextContent("Same");
  });
});
