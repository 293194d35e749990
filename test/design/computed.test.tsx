import { act, render, screen } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { SchemaForm, useSchemaForm } from "schemaform";
import { toFormData } from "schemaform/core";
import { parseSubmission } from "schemaform/server";
import { Input } from "schemaform/ui";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, errors, pause, person, renderForm } from "../support/render-form";

const line = z.object({ id: z.int().optional(), quantity: z.int(), price: z.number(), amount: z.number() });
const invoice = z.object({ total: z.number(), lines: z.array(line) });
const fields = {
  // It comes before the fields that it reads.
  total: { compute: ({ values }) => values.lines.reduce((sum, { amount = 0 }) => sum + amount, 0) },
  lines: { layout: "table" },
  "lines.*.id": { hidden: true },
  "lines.*.amount": { compute: ({ siblings }) => siblings.quantity * siblings.price },
};
const row = (id, quantity, price) => ({ id, quantity, price });
const saved = { lines: [row(1, 2, 5), row(2, 1, 3)] };
const quietly = () => vi.spyOn(console, "error").mockImplementation(() => {});

describe("compute", () => {
  test("the server does not blame it for a wrong answer that it is made from", async () => {
    const result = await parseSubmission(invoice, new URLSearchParams("lines.0.quantity=1&lines.0.price=x"), {
      fields,
    });
    expect(Object.keys(result.fieldErrors)).toEqual(["lines.0.price"]);
  });

  test("it follows edits and rows, cannot be typed in, and is submitted", async () => {
    const { type, press, submit, user } = renderForm(invoice, saved, { fields });
    expect(control("Total")).toHaveValue("13");
    await user.type(control("Total"), "9");
    await type("Quantity", "4");
    await press("Remove line 2");
    expect(await submit()).toEqual({ total: 20, lines: [{ ...row(1, 4, 5), amount: 20 }] });
  });

  test("it is in the server's HTML", () => {
    expect(renderToString(<SchemaForm schema={invoice} fields={fields} defaultValues={saved} />)).toContain(
      'value="13"',
    );
  });

  test("the form object has it, and it is dirty only after an edit", async () => {
    const app = {};
    function App() {
      const form = useSchemaForm({ schema: invoice, fields, defaultValues: saved });
      app.state = [form.watch("total"), form.formState.isDirty];
      return <SchemaForm form={form} />;
    }
    render(<App />);
    expect(app.state).toEqual([13, false]);
    await person().type("Quantity", "3");
    expect(app.state).toEqual([18, true]);
    await person().type("Quantity", "2");
    expect(app.state).toEqual([13, false]);
  });

  test("a refetch's stale total is neither shown nor a conflict, and counts as changed", async () => {
    const { type, rerender, submit, onSubmit } = renderForm(invoice, undefined, {
      fields,
      values: saved,
      showConflicts: true,
    });
    rerender({ values: { ...saved, total: 1 } });
    await submit();
    expect(onSubmit.mock.lastCall[1].changed).toEqual(["total", "lines.0.amount", "lines.1.amount"]);
    await type("Quantity", "4");
    rerender({ values: { total: 2, lines: [row(1, 2, 5), row(2, 1, 7)] } });
    expect(control("Total")).toHaveValue("27");
    expect(screen.queryByText(/elsewhere/)).toBeNull();
  });

  test("a draft holds what was typed, and the totals follow from it and the newest values", async () => {
    const props = { fields, draft: { key: "invoice" } };
    const first = renderForm(invoice, saved, props);
    await first.type("Quantity", "4");
    first.unmount();
    await pause();
    renderForm(invoice, { lines: [row(1, 2, 6), row(2, 1, 3)] }, props);
    await screen.findByText(/draft was restored/);
    expect(control("Total")).toHaveValue("27");
  });

  test("it has no error of its own while what it is made from has one", async () => {
    const { press, submit } = renderForm(invoice, saved, { fields });
    await press("Add line");
    await submit();
    expect(errors()).toEqual(["Quantity is required", "Price is required"]);
  });

  test("the server works it out again, whatever was sent", async () => {
    const forged = { total: 1, lines: [{ ...row(1, 2, 5), amount: 1 }] };
    for (const body of [forged, toFormData(invoice, forged)])
      expect((await parseSubmission(invoice, body, { fields })).data).toEqual({
        total: 10,
        lines: [{ ...row(1, 2, 5), amount: 10 }],
      });
  });

  test("a cycle throws, naming it, even where its values would settle", () => {
    quietly();
    const cycle = { a: { compute: ({ values }) => values.b }, b: { compute: ({ values }) => values.a } };
    expect(() => renderForm(z.object({ a: z.number(), b: z.number() }), {}, { fields: cycle })).toThrow(
      /cycle: "a" reads "b" reads "a"/,
    );
  });

  test("so does a cycle through a condition, which could leave a total that the answers do not make", () => {
    quietly();
    const schema = z.object({ off: z.number().optional(), total: z.number() });
    const cycle = {
      off: { when: ({ values }) => values.total > 100 },
      total: { compute: ({ values }) => 105 - (values.off ?? 0) },
    };
    expect(() => renderForm(schema, {}, { fields: cycle })).toThrow(/"total" reads "off" reads "total"/);
  });

  test("it may spread its siblings and find its row, and sees the default that a blank gives", async () => {
    const schema = z.object({ rows: z.array(z.object({ step: z.int().default(3), sum: z.int() })) });
    const compute = ({ values: { rows }, siblings }) =>
      ({ ...siblings }).step + (rows[rows.indexOf(siblings) - 1]?.sum ?? 0);
    const { type, submit } = renderForm(
      schema,
      { rows: [{ step: 1 }, { step: 2 }] },
      { fields: { "rows.*.sum": { compute } } },
    );
    await type("Step", "");
    expect((await submit()).rows.map(({ sum }) => sum)).toEqual([3, 5]);
  });

  test("a copied row's draft holds nothing that was computed", async () => {
    const schema = z.object({ rows: z.array(z.object({ password: z.string(), echo: z.string() })) });
    const fields = {
      rows: { duplicate: true },
      "rows.*.echo": { compute: ({ siblings }) => `(${siblings.password})` },
    };
    const { press } = renderForm(schema, { rows: [{ password: "hunter2" }] }, { fields, draft: { key: "copy" } });
    await press("Duplicate row 1");
    window.dispatchEvent(new Event("pagehide"));
    expect(localStorage.getItem("copy")).toMatch(/^(?!.*hunter2).*rows/);
  });

  test("a condition may read it, and it leaves out what a condition hides", async () => {
    const schema = z.object({ a: z.int(), b: z.int().optional(), sum: z.int(), why: z.string().optional() });
    const { type } = renderForm(
      schema,
      { a: 1, b: 10 },
      {
        fields: {
          b: { when: ({ values }) => values.a > 1 },
          sum: { compute: ({ values }) => values.a + (values.b ?? 0) },
          why: { when: ({ values }) => values.sum > 10 },
        },
      },
    );
    expect(boxes()).toEqual(["1", "1"]);
    await type("A", "2");
    expect(boxes()).toEqual(["2", "10", "12", ""]);
  });
});

test("a key in a table of 250 rows renders its own cell and the totals alone", async () => {
  const rendered = new Set();
  const components = { Input: (props) => (rendered.add(props.name), (<Input {...props} />)) };
  const lines = Array.from({ length: 250 }, (_, id) => row(id, 1, 2));
  const { user } = renderForm(invoice, { lines }, { fields, components });
  await user.click(document.querySelector("[name='lines.100.quantity']"));
  rendered.clear();
  await user.keyboard("0");
  expect([...rendered].sort()).toEqual(["lines.100.amount", "lines.100.quantity", "total"]);
  expect(document.querySelector("[name=total]")).toHaveValue("518");
});

describe("onEdit", () => {
  const post = z.object({ title: z.string(), slug: z.string() });
  const following = {
    title: { onEdit: ({ value, setValue }) => setValue("slug", value.toLowerCase()) },
    slug: { onEdit: ({ value, setValue }) => value === "x" && setValue("title", "From slug") },
  };

  test("it runs for a person's edit, never for a load or for what another set", async () => {
    const { type, rerender, submit } = renderForm(post, undefined, {
      fields: following,
      values: { title: "A", slug: "own" },
    });
    rerender({ values: { title: "B", slug: "own" } });
    expect(boxes()).toEqual(["B", "own"]);
    await type("Title", "X");
    expect(await submit()).toEqual({ title: "X", slug: "x" });
  });

  test("a key names a sibling in its own row, and a path any field, later too", async () => {
    const schema = z.object({ last: z.string(), posts: z.array(post) });
    const onEdit = async ({ value, setValue }) => {
      await null;
      setValue("slug", value);
      setValue("last", value);
    };
    const { type, submit } = renderForm(schema, { posts: [{}, {}] }, { fields: { "posts.*.title": { onEdit } } });
    await type("Title", "b", 1);
    expect(await submit()).toEqual({
      last: "b",
      posts: [
        { title: "", slug: "" },
        { title: "b", slug: "b" },
      ],
    });
  });
});

describe("warn", () => {
  const schema = z.object({ age: z.int().min(0), name: z.string() });
  const warned = { fields: { age: { warn: ({ value }) => value > 120 && `Really ${value}?` } } };

  test("it waits for the field to be left, then stays live, and blocks nothing", async () => {
    const { type, user, submit } = renderForm(schema, {}, warned);
    await type("Age", "130");
    expect(control("Age")).not.toHaveAccessibleDescription();
    await user.tab();
    expect(control("Age")).toHaveAccessibleDescription("Warning Really 130?");
    expect(control("Age")).toBeValid();
    await user.type(control("Age"), "0");
    expect(control("Age")).toHaveAccessibleDescription(/1300/);
    expect(await submit()).toEqual({ age: 1300, name: "" });
    await type("Age", "30");
    expect(control("Age")).not.toHaveAccessibleDescription();
  });

  test("a reset takes it away", async () => {
    const { type, user } = renderForm(schema, { age: 125 }, warned);
    await type("Age", "130");
    await user.tab();
    act(() => document.querySelector("form").reset());
    expect(control("Age")).not.toHaveAccessibleDescription();
  });
});

test.each(["compute", "warn", "onEdit"])("a %s that throws is logged, and the answers are submitted", async (key) => {
  const logged = quietly();
  const fail = () => {
    throw new Error("No");
  };
  const schema = z.object({ name: z.string(), other: z.string().optional() });
  const { type, submit } = renderForm(
    schema,
    {},
    { fields: { [key === "compute" ? "other" : "name"]: { [key]: fail } } },
  );
  await type("Name", "Ada");
  expect(await submit()).toEqual({ name: "Ada" });
  expect(logged.mock.calls[0][0]).toContain(key);
});

test("disabledWhen, readOnlyWhen and requiredWhen differ by row, and keep the answers", async () => {
  const task = z.object({
    done: z.boolean(),
    title: z.string(),
    note: z.string().optional(),
    by: z.object({ name: z.string() }),
  });
  const done = ({ siblings }) => siblings.done;
  const tasks = [true, false].map((done) => ({ done, title: "t", by: { name: "n" } }));
  const { user, submit } = renderForm(
    z.object({ tasks: z.array(task) }),
    { tasks },
    {
      fields: {
        "tasks.*.title": { readOnlyWhen: done },
        "tasks.*.note": { requiredWhen: done },
        "tasks.*.by": { disabledWhen: done },
      },
    },
  );
  const states = (nth) => [
    control("Title", nth).readOnly,
    control("Note", nth).ariaRequired === "true",
    control("Name", nth).disabled,
  ];
  expect([states(0), states(1)]).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
  expect(await submit()).toEqual({ tasks });
  await user.click(control("Done"));
  expect(states(0)).toEqual([false, false, false]);
});
