import { act, fireEvent, render, screen, waitFor, within } from "@testing-library/react";
import { StrictMode, useState } from "react";
import { SchemaForm, SchemaFormProvider, useSchemaForm } from "schemaform";
import { describeSchema, toSearchParams } from "schemaform/core";
import { createSchemaForm } from "schemaform/lite";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { BlockNavigation } from "../../docs/recipes/block-navigation.md/sample-1.tsx";
import { boxes, button, control, errors, pause, person, renderForm } from "../support/render-form";
import { slow } from "../support/with-form";

const quietly = () => vi.spyOn(console, "error").mockImplementation(() => {});
const fails = () => {
  throw new Error("No.");
};
const PATIENCE = { timeout: 20_000 };
const named = z.object({ name: z.string().min(1), note: z.string().optional() });
const labels = () => [...document.querySelectorAll("label")].map((label) => label.textContent);

test.each([
  ["optional", ["Name", "Note (optional)"]],
  ["required", ["Name *", "Note"]],
  ["none", ["Name", "Note"]],
])("`markers` of %s, from the provider", (markers, expected) => {
  render(
    <SchemaFormProvider markers={markers}>
      <SchemaForm schema={named} />
    </SchemaFormProvider>,
  );
  expect(labels()).toEqual(expected);
  expect(screen.getAllByRole("textbox")[0]).toHaveAccessibleName("Name");
});

describe("`fieldDefaults`", () => {
  const size = z.enum(["s", "m"]);
  const radios = (node) => node.kind === "choice" && { widget: "radio" };

  test("it gives way to other metadata, and leaves a list of enums as checkboxes", () => {
    const root = describeSchema(z.object({ a: size, b: size, c: z.array(size) }), {
      fieldDefaults: radios,
      fields: { b: { widget: "toggle" } },
    });
    expect([...root.fields.values()].map(({ widget }) => widget)).toEqual(["radio", "toggle", "checkboxes"]);
  });

  test("it comes from the provider", async () => {
    const onSubmit = vi.fn();
    render(
      <SchemaFormProvider fieldDefaults={radios}>
        <SchemaForm schema={z.object({ size })} onSubmit={onSubmit} />
      </SchemaFormProvider>,
    );
    const { user, submit } = person(onSubmit);
    await user.click(screen.getByRole("radio", { name: "M" }));
    expect(await submit()).toEqual({ size: "m" });
  });

  test("one that throws loses nothing", async () => {
    const error = quietly();
    expect(await renderForm(named, { name: "a" }, { fieldDefaults: fails }).submit()).toEqual({ name: "a" });
    expect(error.mock.calls[0][0]).toMatch(/fieldDefaults/);
  });
});

test.each([undefined, [{ title: "One", fields: ["name"] }]])("`buttons` go beside Submit, with steps %j", (steps) => {
  renderForm(named, {}, { steps, buttons: <button type="button">Cancel</button> });
  expect(button("Cancel").parentElement).toBe(button("Submit").parentElement);
});

describe("`onSuccess`", () => {
  test("it gets the output of a success alone", async () => {
    const onSuccess = vi.fn();
    const onSubmit = vi.fn().mockReturnValueOnce({ error: "Try later" });
    const { submit } = renderForm(z.object({ n: z.string().transform(Number) }), { n: "2" }, { onSubmit, onSuccess });
    await submit();
    await submit();
    await waitFor(() => expect(onSuccess.mock.calls).toEqual([[{ n: 2 }]]));
  });

  test("a router that blocks on `isDirty` lets it navigate", async () => {
    render(<BlockNavigation />, { wrapper: StrictMode });
    const { type, press } = person();
    await type("Name", "Other");
    await press("Submit");
    expect(await screen.findByRole("link", { name: "Edit again" })).toBeVisible();
  });
});

describe("`requiredWhenShown`", () => {
  const schema = z.object({ business: z.boolean(), tax: z.string().optional() });
  const fields = { tax: { when: ({ values }) => values.business, requiredWhenShown: true } };

  test("the field is required while it shows", async () => {
    const { user, submit } = renderForm(schema, { business: true }, { fields });
    expect(control("Tax")).toBeRequired();
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(["Tax is required"]);
    await user.click(control("Business"));
    expect(await submit()).toEqual({ business: false });
  });

  test.each([
    [{ business: true }, fields, false],
    [{ business: true, tax: "" }, fields, false],
    [{ business: true, tax: "1" }, fields, true],
    [{ business: false }, fields, true],
    [{ business: false }, { tax: { requiredWhenShown: true } }, false],
  ])("the server agrees on %j", async (body, fields, success) => {
    expect((await parseSubmission(schema, body, { fields })).success).toBe(success);
  });
});

describe("a query string", () => {
  const schema = z.object({
    q: z.string().optional(),
    page: z.int().default(1),
    open: z.boolean().default(true),
    tags: z.array(z.enum(["a", "b"])).default(["a"]),
    since: z.date().optional(),
    price: z.object({ min: z.number().optional() }),
    rows: z.array(z.object({ n: z.int() })),
  });

  test.each([
    {
      q: "a&b=c",
      page: 2,
      open: false,
      tags: ["a", "b"],
      since: new Date("2030-03-04"),
      price: { min: 1.5 },
      rows: [{ n: 1 }, { n: 2 }],
    },
    { page: 1, open: true, tags: [], price: {}, rows: [] },
  ])("it gives %j back", async (input) => {
    const values = new URLSearchParams(toSearchParams(schema, input).toString());
    expect(await renderForm(schema, undefined, { values, locale: "de" }).submit()).toEqual(input);
  });

  test("it holds no secret, and names that the schema lacks are passed over", async () => {
    expect(String(toSearchParams(z.object({ q: z.string(), password: z.string() }), { q: "a", password: "b" }))).toBe(
      "q=a",
    );
    const params = new URLSearchParams("utm=1&__proto__.x=1&rows.99999999.n=1&rows.length=5&price=3");
    expect(await renderForm(schema, params).submit()).toEqual({
      page: 1,
      open: true,
      tags: ["a"],
      price: {},
      rows: [],
    });
    expect({}.x).toBeUndefined();
  });
});

describe("`submitOnChange`", () => {
  const schema = z.object({ q: z.string().max(3), mine: z.boolean() });

  test("valid edits submit, with no button and no move of focus, and the address leads back", async () => {
    const sent = [];
    let go;
    function Page() {
      const [params, setParams] = useState(new URLSearchParams());
      go = setParams;
      return (
        <SchemaForm
          schema={schema}
          values={params}
          submitOnChange
          onSubmit={(data) => {
            sent.push(data);
            setParams(toSearchParams(schema, data));
          }}
        />
      );
    }
    render(<Page />, { wrapper: StrictMode });
    const { user, type } = person();
    expect(screen.queryByRole("button")).toBeNull();
    await type("Q", "ab");
    await waitFor(() => expect(sent.at(-1)).toEqual({ q: "ab", mine: false }));
    await user.click(control("Mine"));
    await waitFor(() => expect(sent.at(-1)).toEqual({ q: "ab", mine: true }));
    await waitFor(() => go(new URLSearchParams("q=x")));
    await waitFor(() => expect([boxes(), control("Mine").checked]).toEqual([["x"], false]));
    const count = sent.length;
    await user.click(control("Q"));
    await user.paste("long");
    await user.click(control("Mine"));
    await pause(400);
    expect([sent.length, document.activeElement]).toEqual([count, control("Mine")]);
  });

  test("the app's `setValue` and `reset` submit too", async () => {
    const onSubmit = vi.fn();
    const app = {};
    function Page() {
      return <SchemaForm form={(app.form = useSchemaForm({ schema }))} onSubmit={onSubmit} submitOnChange />;
    }
    render(<Page />);
    act(() => app.form.setValue("q", "a"));
    await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ q: "a", mine: false }));
    await pause();
    act(() => app.form.reset({}));
    await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ q: "", mine: false }));
  });

  test("an edit during a submit goes out after it, and a failure moves no focus", async () => {
    const onSubmit = slow(() => ({ errors: { q: "Unknown" } }));
    const { user } = renderForm(schema, {}, { onSubmit, submitOnChange: true });
    await user.click(control("Mine"));
    await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    await user.click(control("Mine"));
    await pause(20);
    await onSubmit.land();
    await waitFor(() => expect(onSubmit.mock.calls.map(([{ mine }]) => mine)).toEqual([true, false]));
    await onSubmit.land();
    expect([errors(), document.activeElement]).toEqual([["Unknown"], control("Mine")]);
  });
});

test("text that is typed before a mask's code has come is masked then", async () => {
  renderForm(z.object({ zip: z.string() }), {}, { fields: { zip: { mask: "999 99" } } });
  fireEvent.input(control("Zip"), { target: { value: "12345" } });
  await waitFor(() => expect(control("Zip")).toHaveValue("123 45"), PATIENCE);
});

test("a checklist says in words which checks are met, and leaves async ones alone", async () => {
  const lookUp = vi.fn(() => true);
  const password = z
    .string()
    .min(4)
    .regex(/\d/, "A digit")
    .refine((text) => /[A-Z]/.test(text), "A capital")
    .refine(async () => lookUp(), "Not leaked");
  const { type } = renderForm(z.object({ password }), {}, { fields: { password: { checklist: true } } });
  await type("Password", "a1");
  expect(screen.getAllByRole("listitem").map((item) => item.textContent.trim())).toEqual([
    "Password must be at least 4 characters (not met).",
    "A digit (met).",
    "A capital (not met).",
  ]);
  expect(control("Password")).toHaveAccessibleDescription(/A digit/);
  expect(lookUp).not.toHaveBeenCalled();
});

test("a string will do for a message that is a function", async () => {
  await renderForm(z.object({ age: z.int() }), undefined, { messages: { required: "Required" } }).submit();
  expect(errors()).toEqual(["Required"]);
});

test("a lite form without `filters` says what a query string needs", () => {
  quietly();
  const Form = createSchemaForm();
  expect(() => render(<Form schema={named} values={new URLSearchParams("name=a")} />)).toThrow(/needs `filters`/);
});

test("another record asks `optionLabel` again", async () => {
  const props = (record) => ({
    draft: { key: record },
    fields: { owner: { options: ["a"], optionLabel: () => `Owner of ${record}` } },
  });
  const { rerender } = renderForm(z.object({ owner: z.string() }), { owner: "x" }, props("one"));
  await screen.findByRole("option", { name: "Owner of one" });
  rerender(props("two"));
  await screen.findByRole("option", { name: "Owner of two" });
});

describe("options", () => {
  const ready = () => waitFor(() => expect(document.querySelector("[aria-busy]")).toBeNull(), PATIENCE);

  test("a creatable combobox adds typed text, by its option or on leaving", async () => {
    const meta = { options: ["Design"], creatable: true };
    const { user, submit } = renderForm(
      z.object({ team: z.string(), tags: z.array(z.string()) }),
      {},
      { fields: { team: meta, tags: meta } },
    );
    await ready();
    await user.type(screen.getByRole("combobox", { name: "Team" }), "Des");
    await user.click(screen.getByRole("option", { name: "Add “Des”" }));
    await user.type(screen.getByRole("combobox", { name: "Tags" }), "design{Enter}new");
    expect(await submit()).toEqual({ team: "Des", tags: ["Design", "new"] });
  });

  test("tags suggest their options", () => {
    renderForm(
      z.object({ tags: z.array(z.string()) }),
      { tags: ["a"] },
      { fields: { tags: { widget: "tags", options: ["a", "b"] } } },
    );
    expect([...control("Tags").list.options].map(({ value }) => value)).toEqual(["b"]);
  });

  test.each([
    [() => "Support", "Support"],
    [async () => "Support", "Support"],
    [fails, "t3"],
    [async () => fails(), "t3"],
  ])("`optionLabel` %# names a saved value, which is still submitted", async (label, shown) => {
    const optionLabel = vi.fn(label);
    const { submit } = renderForm(
      z.object({ team: z.string() }),
      { team: "t3" },
      { fields: { team: { options: ["t1"], optionLabel } } },
    );
    await waitFor(() => expect(control("Team")).toHaveDisplayValue(shown));
    expect(await submit()).toEqual({ team: "t3" });
    expect(optionLabel.mock.calls).toEqual([["t3"]]);
  });
});

test.each([
  ["https://example.com/a.png", "img", "src"],
  ["/files/a.pdf", "a", "href"],
  ["javascript:alert(1)//a.pdf"],
  [" JavaScript:alert(1)//a.png"],
  ["data:image/svg+xml,<svg/>.svg"],
])("the preview of %s", async (file, tag, attribute) => {
  renderForm(z.object({ file: z.string() }), { file }, { fields: { file: { preview: true, upload: async () => "" } } });
  await act(() => vi.dynamicImportSettled());
  const shown = [...screen.getByRole("listitem").querySelectorAll("img, a")];
  expect(shown.map((each) => [each.localName, each.getAttribute(attribute)])).toEqual(tag ? [[tag, file]] : []);
});

describe("rows", () => {
  const schema = z.object({ stops: z.array(z.object({ city: z.string().min(1), nights: z.int().optional() })) });
  const saved = { stops: [{ city: "Oslo" }, { city: "Lima" }] };
  const rows = () => [...document.querySelectorAll("details")].map((row) => [row.firstChild.textContent, row.open]);
  const itemTitle = ({ value }) => value.city;

  test("saved rows start closed, an added one opens, and its title follows it", async () => {
    const { press, user } = renderForm(schema, saved, { fields: { stops: { collapsible: true, itemTitle } } });
    await press("Add stop");
    expect(rows()).toEqual([
      ["Oslo", false],
      ["Lima", false],
      ["Stop 3", true],
    ]);
    await user.keyboard("Pune");
    await press("Remove stop 1");
    expect(rows()).toEqual([
      ["Lima", false],
      ["Pune", true],
    ]);
    expect(document.activeElement).toHaveTextContent(/^Lima$/);
  });

  test("a row with an error opens, whatever `itemTitle` does", async () => {
    quietly();
    const onSubmit = () => ({ errors: { "stops.1.city": "Full" } });
    await renderForm(schema, saved, { onSubmit, fields: { stops: { collapsible: true, itemTitle: fails } } }).submit();
    expect(rows()).toEqual([
      ["Stop 1", false],
      ["Stop 2", true],
    ]);
  });

  test("`confirmRemove` asks, and only a yes removes", async () => {
    const { press, user, submit } = renderForm(schema, saved, { fields: { stops: { confirmRemove: true } } });
    const answer = async (name) =>
      user.click(
        within(await screen.findByRole("alertdialog", { name: "Remove stop 1?" })).getByRole("button", { name }),
      );
    await press("Remove stop 1");
    await answer("Keep");
    expect(await submit()).toEqual(saved);
    await press("Remove stop 1");
    await answer("Remove");
    expect(await submit()).toEqual({ stops: [{ city: "Lima" }] });
  });

  test.each([
    [async () => true, 1],
    [() => false, 2],
    [fails, 2],
    [async () => fails(), 2],
  ])("the app's own answer %# leaves its rows", async (ask, left) => {
    quietly();
    const confirmRemove = vi.fn(ask);
    const { press, submit } = renderForm(schema, saved, { fields: { stops: { confirmRemove } } });
    await press("Remove stop 2");
    expect((await submit()).stops).toHaveLength(left);
    expect(confirmRemove).toHaveBeenCalledWith({ value: { city: "Lima" }, label: "Stop 2" });
  });
});

test.each([
  ["mask", "masks"],
  ["checklist", "checklists"],
  ["preview", "previews"],
  ["collapsible", "collapsibleRows"],
  ["confirmRemove", "removalPrompts"],
  ["optionLabel", "optionLabels"],
])("a lite form names the part that `%s` needs", (key, part) => {
  quietly();
  const Form = createSchemaForm();
  expect(() => render(<Form schema={named} fields={{ name: { [key]: "9" } }} />)).toThrow(part);
});
