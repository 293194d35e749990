import { act, render, screen } from "@testing-library/react";
import { useFormContext } from "react-hook-form";
import { renderToString } from "react-dom/server";
import { useWizard } from "schemaform";
import * as lite from "schemaform/lite";
import { FormField } from "schemaform/ui";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { control, errors, person } from "../support/render-form";

const { createSchemaForm, SchemaFields, SubmitButton, useSchemaForm } = lite;
const Bare = createSchemaForm();
const named = z.object({ name: z.string().min(1) });

test("with no parts it has text, password, text area, number, checkbox and select, in rows and unions too", async () => {
  const { onSubmit, type, choose, press, user, submit } = person();
  const schema = z.object({
    name: z.string().min(1),
    password: z.string().min(1),
    notes: z.string(),
    age: z.int(),
    terms: z.boolean(),
    pets: z.array(z.discriminatedUnion("kind", [z.object({ kind: z.literal("cat"), lives: z.int() })])),
    plan: z.enum(["free", "paid"]),
  });
  render(<Bare schema={schema} onSubmit={onSubmit} />);
  expect(await submit()).toBeUndefined();
  expect(errors()).toContain("Age is required");
  for (const [label, text] of Object.entries({ Name: "Ada", Password: "secret", Notes: "Hi", Age: "36" }))
    await type(label, text);
  await user.click(control("Terms"));
  await choose("Plan", "Paid");
  await press("Add pet");
  await choose("Kind", "Cat");
  await type("Lives", "9");
  expect([control("Password").type, control("Notes").tagName]).toEqual(["password", "TEXTAREA"]);
  expect(await submit()).toEqual({
    ...{ name: "Ada", password: "secret", notes: "Hi", age: 36, terms: true },
    ...{ pets: [{ kind: "cat", lives: 9 }], plan: "paid" },
  });
});

const field = (schema, meta) => ({ schema: z.object({ name: schema }), fields: { name: meta } });
const NEEDS = {
  wizard: { steps: [{ title: "One", fields: ["name"] }] },
  drafts: { draft: { key: "lite" } },
  autosave: { onAutosave: () => {} },
  actions: { action: "/save" },
  conflicts: { showConflicts: true },
  controlled: { onValuesChange: () => {} },
  loadedOptions: field(z.string(), { options: () => ["a"] }),
  computed: field(z.string(), { compute: () => "a" }),
  editHandlers: field(z.string(), { onEdit: () => {} }),
  warnings: field(z.string(), { warn: () => "" }),
  info: field(z.string(), { info: "More" }),
  groups: { fields: { "": { groups: [{ title: "One", fields: ["name"] }] } } },
  tables: field(z.array(z.object({ a: z.int() })), { layout: "table" }),
  dragging: field(z.array(z.int()), { sortable: "drag" }),
  leaveWarning: { warnOnLeave: true },
  toggleWidget: field(z.enum(["a", "b"]), { widget: "toggle" }),
  dateWidget: field(z.iso.time(), {}),
  fileWidget: field(z.file(), {}),
  checkboxesWidget: field(z.array(z.enum(["a", "b"])), {}),
  radioWidget: field(z.enum(["a", "b"]), { widget: "radio" }),
  comboboxWidget: field(z.enum(["a", "b"]), { widget: "combobox" }),
  switchWidget: field(z.boolean(), { widget: "switch" }),
  sliderWidget: field(z.int(), { widget: "slider" }),
  colorWidget: field(z.string(), { widget: "color" }),
  tagsWidget: field(z.array(z.string()), { widget: "tags" }),
};

describe.each(Object.entries(NEEDS))("%s", (name, props) => {
  test("left out, it is named by an error", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    expect(() => render(<Bare schema={named} {...props} />)).toThrow(`Import { ${name} } from "schemaform/lite"`);
  });

  test("it needs no other part", async () => {
    const Form = createSchemaForm({ [name.endsWith("Widget") ? "widgets" : "features"]: [lite[name]] });
    render(<Form schema={named} {...props} />);
    expect(await screen.findByText("Name")).toBeVisible();
  });
});

test("a part that only a closed row needs is missed at once", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => render(<Bare schema={z.object({ rows: z.array(z.object({ day: z.date() })) })} />)).toThrow(
    /"rows\.\*\.day" needs `dateWidget`/,
  );
});

test("the form object and a wizard work together, in either order", async () => {
  for (const features of [
    [lite.formObject, lite.wizard],
    [lite.wizard, lite.formObject],
  ]) {
    const Form = createSchemaForm({ features });
    const { onSubmit, type, press, submit } = person();
    const Echo = () => <output>{useFormContext().watch("name")}</output>;
    const steps = [
      { title: "Who", fields: ["name"] },
      { title: "Done", fields: [] },
    ];
    function App() {
      const form = useSchemaForm({ schema: named, steps });
      return (
        <Form form={form} onSubmit={onSubmit}>
          <SchemaFields />
          <Echo />
          <SubmitButton />
        </Form>
      );
    }
    const { unmount } = render(<App />);
    await type("Name", "Ada");
    await press("Next");
    await screen.findByRole("heading", { name: "Done" });
    expect(screen.getByText("Ada")).toBeVisible();
    expect(await submit()).toEqual({ name: "Ada" });
    unmount();
  }
});

test("what is no part is refused", () => {
  expect(() => createSchemaForm({ features: [lite.dateWidget] })).toThrow(/lists of the features and widgets/);
});

test.each([
  ["actions", <SubmitButton key={1} formAction="/draft" />],
  ["formObject", <FormField key={1} name="name" render={() => null} />],
])("a child that needs %s names it when it mounts", (name, child) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => render(<Bare schema={named}>{child}</Bare>)).toThrow(`{ ${name} } from "schemaform/lite"`);
});

test("onSubmit's context can be spread without a form object", async () => {
  const { onSubmit, type, submit } = person();
  render(<Bare schema={named} onSubmit={(data, context) => onSubmit(data, { ...context })} />);
  await type("Name", "Ada");
  expect(await submit()).toEqual({ name: "Ada" });
});

test.each([
  ["a hidden section", { hidden: true }],
  ["the app's own widget", { widget: "mine" }],
])("`compute` inside %s is missed at once", (_, meta) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const schema = z.object({ a: z.object({ b: z.string() }) });
  const fields = { a: meta, "a.b": { compute: () => "b" } };
  expect(() => render(<Bare schema={schema} fields={fields} widgets={{ mine: () => null }} />)).toThrow(
    /"a\.b" needs `computed`/,
  );
});

test("the widget for an empty map's keys is missed at once", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => render(<Bare schema={z.object({ days: z.map(z.date(), z.string()) })} />)).toThrow("`dateWidget`");
});

describe("features that reach useSchemaForm's store after it was made", () => {
  const Form = createSchemaForm({ features: [lite.formObject, lite.computed, lite.wizard] });
  const schema = z.object({ quantity: z.int(), total: z.int() });
  const fields = { total: { compute: ({ values }) => values.quantity * 10 } };

  test.each(["defaultValues", "values"])("compute from the %s that they find", async (prop) => {
    const { onSubmit, submit } = person();
    function App() {
      const form = useSchemaForm({ schema, fields, [prop]: { quantity: 2, total: 999 } });
      return (
        <>
          <output>{`${form.watch("total")}, ${form.formState.isDirty ? "edited" : "clean"}`}</output>
          <Form form={form} onSubmit={onSubmit} />
        </>
      );
    }
    render(<App />);
    expect(await screen.findByText("20, clean")).toBeVisible();
    expect(await submit()).toEqual({ quantity: 2, total: 20 });
  });

  test("compute from what was set before a dialog opened", async () => {
    const { onSubmit, submit } = person();
    let form;
    function App({ open }) {
      form = useSchemaForm({ schema, fields, defaultValues: { quantity: 2 } });
      return open && <Form form={form} onSubmit={onSubmit} />;
    }
    const { rerender } = render(<App />);
    act(() => form.setValue("quantity", 3));
    rerender(<App open />);
    expect(form.getValues("total")).toBe(30);
    expect(await submit()).toEqual({ quantity: 3, total: 30 });
  });

  test("give useWizard its steps in a first render", () => {
    const steps = [
      { title: "How many", fields: ["quantity"] },
      { title: "How much", fields: ["total"] },
    ];
    function App() {
      const form = useSchemaForm({ schema, steps, step: 1, defaultValues: { quantity: 2 } });
      const wizard = useWizard(form);
      return (
        <>
          <h1>{wizard.steps[wizard.step].title}</h1>
          <Form form={form} />
        </>
      );
    }
    expect(renderToString(<App />)).toContain("<h1>How much</h1>");
  });
});
