import { render, screen, within } from "@testing-library/react";
import { createPortal } from "react-dom";
import { ErrorSummary, SchemaField, SchemaFields, SchemaForm, SchemaFormProvider, SubmitButton } from "schemaform";
import { Field, FieldDescription, FieldError, FieldLabel, Input } from "schemaform/ui";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, errors, hasControl, pause, person, renderForm } from "../support/render-form";

const labels = () => [...document.querySelectorAll("label")].map((label) => label.textContent);

function Stars({ value, onChange, field, ...props }) {
  return (
    <button type="button" {...props} data-label={field.label} onClick={() => onChange((value ?? 0) + 1)}>
      {value}
    </button>
  );
}

describe("widgets", () => {
  test("a custom one gets the typed value, and is labelled, described and focused", async () => {
    const { press, submit } = renderForm(
      z.object({ rating: z.number().min(2) }),
      { rating: 1 },
      { widgets: { stars: Stars }, fields: { rating: { widget: "stars" } } },
    );
    await submit();
    expect(screen.getByRole("button", { name: "Rating", description: "Rating must be at least 2" })).toHaveFocus();
    await press("Rating");
    expect(await submit()).toEqual({ rating: 2 });
  });

  test("one that owns a subtree shows that subtree's errors", async () => {
    const range = ({ value, onChange, id }) => (
      <input id={id} value={value.from ?? ""} onChange={(event) => onChange({ from: +event.target.value, to: 9 })} />
    );
    const schema = z.object({ span: z.object({ from: z.number(), to: z.number() }) });
    const { user, submit } = renderForm(schema, undefined, {
      widgets: { range },
      fields: { span: { widget: "range" } },
    });
    await submit();
    expect(control("Span")).toBeInTheDocument();
    expect(errors()).toEqual(["From is required To is required"]);
    await user.type(control("Span"), "3");
    expect(await submit()).toEqual({ span: { from: 3, to: 9 } });
  });

  test("one written inline keeps focus when its owner renders", async () => {
    const make = (title) => ({
      text: ({ value, field, ...props }) => <input {...props} title={title + field.label} value={value} />,
    });
    const { type, rerender, submit } = renderForm(z.object({ name: z.string() }), undefined, { widgets: make("a") });
    await type("Name", "Ada");
    rerender({ widgets: make("b") });
    expect(screen.getByTitle("bName")).toHaveFocus();
    expect(await submit()).toEqual({ name: "Ada" });
  });

  test.each([
    ["stras", /"rows\.\*\.a".*"stras".*`widgets`/],
    ["slider", /"slider" cannot edit the string at "rows\.\*\.a".*textarea/],
  ])("%s, in a row that does not exist yet, is refused at once", (widget, message) => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const schema = z.object({ rows: z.array(z.object({ a: z.string() })) });
    expect(() => renderForm(schema, undefined, { fields: { "rows.*.a": { widget } } })).toThrow(message);
  });
});

test("inputProps reach the control without undoing its wiring", async () => {
  const onChange = vi.fn();
  const { type, submit } = renderForm(z.object({ a: z.string() }), undefined, {
    fields: { a: { inputProps: { onChange, name: "x", title: "T" } } },
  });
  await type("A", "b");
  expect(screen.getByTitle("T")).toHaveAttribute("name", "a");
  expect(onChange).toHaveBeenCalledOnce();
  expect(await submit()).toEqual({ a: "b" });
});

test("a provider sets components and language, and a form's own props win", async () => {
  const Checkbox = ({ checked, onCheckedChange, id }) => (
    <button type="button" id={id} role="checkbox" aria-checked={checked} onClick={() => onCheckedChange(!checked)} />
  );
  const { user, onSubmit, submit } = person();
  render(
    <SchemaFormProvider
      components={{ Checkbox, Input: () => "theirs" }}
      messages={{ optional: "(if you like)", submit: "Go" }}
    >
      <SchemaForm
        schema={z.object({ on: z.boolean(), note: z.email().optional() })}
        components={{ Input: (props) => <input {...props} title="mine" /> }}
        messages={{ submit: "Submit it" }}
        onSubmit={onSubmit}
      />
    </SchemaFormProvider>,
  );
  expect(screen.getByTitle("mine")).toHaveAccessibleName("Note (if you like)");
  await user.click(screen.getByRole("checkbox", { name: "On" }));
  expect(await submit()).toEqual({ on: true });
});

describe("children", () => {
  const schema = z.object({
    a: z.string(),
    b: z.string(),
    address: z.object({ city: z.string(), zip: z.string() }),
    rows: z.array(z.object({ n: z.number() })),
  });
  const withLayout = (children, values?, of = schema) =>
    renderForm(of, values, {
      children: (
        <>
          {children}
          <SubmitButton />
        </>
      ),
    });

  test("place some fields and leave the rest automatic", () => {
    withLayout(
      <>
        <SchemaField name="address.zip" />
        <SchemaFields only={["b", "a"]} />
        <SchemaFields except={["a", "b", "address.zip"]} />
      </>,
    );
    expect(labels()).toEqual(["Zip", "B", "A", "City"]);
  });

  test("render a list's rows", async () => {
    const { press, type, submit } = withLayout(
      <SchemaField name="rows">
        {({ name, index, remove, actions }) => (
          <>
            <SchemaField name={`${name}.n`} />
            <button type="button" onClick={remove}>
              Drop {index}
            </button>
            {actions}
          </>
        )}
      </SchemaField>,
      { rows: [{ n: 1 }, { n: 2 }] },
    );
    await press("Add row");
    expect(control("N", 2)).toHaveFocus();
    await type("N", "3", 2);
    await press("Drop 0");
    await press("Move row 1 down");
    expect(boxes()).toEqual(["3", "2"]);
    expect((await submit()).rows).toEqual([{ n: 3 }, { n: 2 }]);
  });

  test("show a branch's field while that branch is chosen", async () => {
    const union = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), x: z.string() }),
      z.object({ kind: z.literal("b") }),
    ]);
    const { choose } = withLayout(
      <>
        <SchemaField name="kind" />
        <SchemaField name="x" />
      </>,
      undefined,
      union,
    );
    expect(hasControl("X")).toBe(false);
    await choose("Kind", "A");
    expect(hasControl("X")).toBe(true);
  });

  test("make an optional section present while one of its fields is filled in", async () => {
    const { type, submit } = withLayout(
      <SchemaField name="ship.city" />,
      undefined,
      z.object({ ship: z.object({ city: z.string().min(1) }).optional() }),
    );
    await type("City", "Oslo");
    await type("City", "");
    expect(await submit()).toEqual({});
    await type("City", "Lima");
    expect(await submit()).toEqual({ ship: { city: "Lima" } });
  });

  test("that leave out a required field still show its error, where the app put the summary", async () => {
    const { submit } = withLayout(
      <footer>
        <ErrorSummary />
      </footer>,
      undefined,
      z.object({ age: z.number() }),
    );
    await submit();
    expect(within(screen.getByRole("contentinfo")).getByRole("alert")).toHaveTextContent("Age is required");
    expect(screen.getAllByRole("alert")).toHaveLength(1);
  });

  test("name an unknown path, or a missing form, in an error", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    expect(() => withLayout(<SchemaField name="address.town" />)).toThrow(
      /<SchemaField> names "address.town".*address.city/,
    );
    expect(() => withLayout(<SchemaFields only={["c"]} />)).toThrow(/<SchemaFields> names "c"/);
    expect(() => render(<SubmitButton />)).toThrow(/<SubmitButton> must be inside a <SchemaForm>/);
  });
});

describe("the form element", () => {
  const schema = z.object({ name: z.string() });

  test("is submitted and reset by buttons outside it", async () => {
    const { press, type, onSubmit } = renderForm(schema, { name: "a" }, { id: "outer", "aria-label": "Profile" });
    render(
      <>
        <button form="outer">Save</button>
        <button form="outer" type="reset">
          Undo
        </button>
      </>,
    );
    await type("Name", "b");
    await press("Undo");
    await press("Save");
    await pause();
    expect(onSubmit.mock.calls[0][0]).toEqual({ name: "a" });
    expect(screen.getByRole("form", { name: "Profile" })).toHaveAttribute("novalidate");
  });

  test("in a dialog never submits the form behind it, and has ids of its own", async () => {
    const inner = vi.fn();
    const dialog = createPortal(<SchemaForm schema={schema} onSubmit={inner} submitLabel="Save" />, document.body);
    const { press, onSubmit } = renderForm(schema, undefined, {
      children: (
        <>
          <SchemaFields />
          {dialog}
        </>
      ),
    });
    await press("Save");
    await pause();
    expect(inner).toHaveBeenCalledOnce();
    expect(onSubmit).not.toHaveBeenCalled();
    expect(control("Name", 0).id).not.toBe(control("Name", 1).id);
  });

  test("can be disabled whole", () => {
    renderForm(
      z.object({ a: z.string(), list: z.array(z.enum(["x"])), rows: z.array(z.string()) }),
      { rows: [""] },
      { disabled: true },
    );
    for (const element of document.querySelectorAll("input, button")) expect(element).toBeDisabled();
  });
});

test("Field ties its parts together by itself", () => {
  render(
    <Field>
      <FieldLabel>Name</FieldLabel>
      <Input />
      <FieldDescription>In full</FieldDescription>
      <FieldError errors={[{ message: "Too short" }]} />
    </Field>,
  );
  expect(screen.getByRole("textbox", { name: "Name", description: "In full Too short" })).toBeInvalid();
});
