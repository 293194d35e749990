import { render, screen, within } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { SchemaField, SchemaForm, SchemaView, SubmitButton } from "schemaform";
import * as packs from "schemaform/locales";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, button, control, errors, person, renderForm } from "../support/render-form";

const quietly = () => vi.spyOn(console, "error").mockImplementation(() => {});
const profile = z.object({
  name: z.string().min(1),
  city: z.string().min(1),
  vat: z.string().optional(),
  note: z.string(),
});
const groups = [
  { title: "Who", description: "About you.", fields: ["name"] },
  { title: "Where", fields: ["city"] },
  { title: "Tax", fields: ["vat"] },
];
const as = (groupAs, more?) => ({ fields: { "": { groups, groupAs }, ...more } });
const tab = (name) => screen.getByRole("tab", { name });

describe.each(["sections", "cards", "tabs", "accordion"])("groups as %s", (groupAs) => {
  test("the data keeps its shape, and a refusal opens the group and marks it", async () => {
    const { submit, user } = renderForm(profile, { name: "Ada" }, as(groupAs));
    expect(await submit()).toBeUndefined();
    expect(control("City")).toBeVisible();
    expect(control("City")).toHaveFocus();
    expect(screen.getByRole("img", { name: "1 error" }).parentElement).toHaveTextContent("Where");
    await user.keyboard("Oslo");
    expect(screen.queryByRole("img")).toBeNull();
    expect(await submit()).toEqual({ name: "Ada", city: "Oslo", note: "" });
  });

  test("every field is in the server's HTML, and none is hidden by an attribute", () => {
    const html = renderToString(<SchemaForm schema={profile} {...as(groupAs)} />);
    expect(html.match(/ name="\w+"/g)).toHaveLength(4);
    expect(html).not.toContain(' hidden=""');
  });
});

describe("tabs", () => {
  test("a server's error and a summary's link open their tab", async () => {
    const onSubmit = () => ({ success: false, fieldErrors: { city: ["Unknown"], vat: ["Wrong"] } });
    const { submit, user } = renderForm(profile, { name: "Ada", city: "X" }, { ...as("tabs"), onSubmit });
    await submit();
    expect(tab(/Where/)).toHaveAttribute("aria-selected", "true");
    await user.click(screen.getByRole("link", { name: "Wrong" }));
    expect(control("VAT")).toBeVisible();
    expect(control("VAT")).toHaveFocus();
  });

  test("a group with nothing to show has no tab, and the open one outlives a refetch and inline metadata", async () => {
    const props = () => as("tabs", { vat: { when: ({ values }) => values.city === "Oslo" } });
    const { user, rerender } = renderForm(profile, undefined, { ...props(), values: { name: "Ada" } });
    expect(screen.getAllByRole("tab")).toHaveLength(2);
    await user.click(tab("Where"));
    await user.type(control("City"), "Oslo");
    rerender({ ...props(), values: { name: "Grace" } });
    expect(screen.getAllByRole("tab")).toHaveLength(3);
    expect(control("City")).toHaveFocus();
    expect(control("Note")).toBeVisible();
  });

  test("in a wizard, an error opens its step and then its tab", async () => {
    const steps = [
      { title: "One", fields: ["name", "city"] },
      { title: "Two", fields: ["vat", "note"] },
    ];
    const onSubmit = () => ({ success: false, fieldErrors: { city: ["Unknown"] } });
    const { press, submit } = renderForm(profile, { name: "Ada", city: "X" }, { ...as("tabs"), steps, onSubmit });
    await press("Next");
    await screen.findByRole("heading", { name: "Two" });
    await submit();
    expect(control("City")).toBeVisible();
    expect(control("City")).toHaveFocus();
  });

  test("each row has its own", async () => {
    const { user } = renderForm(
      z.object({ people: z.array(profile) }),
      { people: [{}, {}] },
      { fields: { "people.*": { groups, groupAs: "tabs" } } },
    );
    await user.click(screen.getAllByRole("tab", { name: "Where" })[1]);
    expect(screen.getAllByRole("tab", { selected: true }).map((each) => each.textContent.trim())).toEqual([
      "Who",
      "Where",
    ]);
  });
});

test.each([
  [{ "": { groups: [{ title: "Who", fields: ["nmae"] }] } }, /group "Who" names "nmae".*Use one of: name, tags/],
  [{ tags: { layout: "table" } }, /`layout` of "tags".*make each row an object/],
  [{ tags: { groups } }, /`groups` of "tags" needs an object/],
  [{ name: { format: { style: "currency" } } }, /`format` of "name"/],
  [{ "": { widget: "dateRange" } }, /an object of two dates/],
])("wrong metadata throws, with the path and the remedy (%#)", (fields, message) => {
  quietly();
  expect(() => renderForm(z.object({ name: z.string(), tags: z.array(z.string()) }), {}, { fields })).toThrow(message);
});

describe("a table", () => {
  const part = z.object({ id: z.int().optional(), code: z.string() });
  const line = z.object({ id: z.int().optional(), item: z.string().min(1), parts: z.array(part).optional() });
  const order = z.object({ lines: z.array(line.refine(({ item }) => item !== "no", "Not this line")).max(3) });
  const lines = [
    { id: 1, item: "Lamp", parts: [{ id: 7, code: "p" }] },
    { id: 2, item: "Bulb" },
  ];
  const fields = (more?) => ({
    lines: { layout: "table", duplicate: true, ...more },
    "lines.*.id": { hidden: true },
    "lines.*.parts": { hidden: true },
  });

  test("it has headers, and a row's own error", async () => {
    const { type, submit } = renderForm(order, { lines }, { fields: fields() });
    const table = within(screen.getByRole("table", { name: "Lines" }));
    expect(table.getAllByRole("columnheader").map((cell) => cell.textContent.trim())).toEqual(["Item", "Actions"]);
    expect(table.getByRole("rowheader", { name: "Line 2" })).toBeVisible();
    await type("Item", "no", 1);
    await submit();
    expect(errors()).toEqual(["Not this line"]);
    expect(screen.getByRole("row", { description: "Not this line" })).toHaveFocus();
  });

  test("a copy follows its row, has no key at any depth, and outlives a refetch", async () => {
    const { press, submit, rerender } = renderForm(order, undefined, { fields: fields(), values: { lines } });
    await press("Duplicate line 1");
    expect(control("Item", 1)).toHaveFocus();
    rerender({ values: { lines: [{ ...lines[0], item: "Desk" }, lines[1]] } });
    await press("Duplicate line 1");
    expect(await submit()).toEqual({
      lines: [{ ...lines[0], item: "Desk" }, { item: "Lamp", parts: [{ code: "p" }] }, lines[1]],
    });
  });

  test("sortable: false takes Move away", () => {
    renderForm(order, { lines }, { fields: fields({ sortable: false }) });
    expect(screen.queryByRole("button", { name: /^Move/ })).toBeNull();
    expect(button("Remove line 1")).toBeVisible();
  });
});

describe("labels", () => {
  test("content is shown, and the label stays the name in messages", async () => {
    const fields = {
      name: { labelContent: <a href="#a">Your name</a>, helpContent: <b>In full</b>, className: "mine" },
    };
    await renderForm(profile, { city: "x" }, { fields }).submit();
    expect(screen.getByRole("textbox", { name: "Your name" })).toHaveAccessibleDescription("Name is required In full");
    expect(document.querySelector(".mine")).toContainElement(screen.getByRole("link", { name: "Your name" }));
  });

  test("an inline addon sees the newest closure, and sets a read-only field", async () => {
    const props = (key) => ({
      fields: {
        name: {
          readOnly: true,
          addon: ({ value, setValue }) => (
            <button type="button" onClick={() => setValue(value + key)}>
              Go
            </button>
          ),
        },
      },
    });
    const { press, rerender, submit } = renderForm(profile, { name: "a", city: "x" }, props("b"));
    rerender(props("c"));
    await press("Go");
    expect((await submit()).name).toBe("ac");
  });

  test.each(["radio", "checkboxes"])("an option of %s is described, and named by its label alone", (widget) => {
    const plan = z.enum(["free"]).or(z.enum(["paid"]));
    const options = [{ value: "free", label: "Free", description: "No card.", icon: <i>!</i> }];
    renderForm(
      z.object({ plan: widget === "radio" ? plan : z.array(plan) }),
      {},
      { fields: { plan: { widget, options, variant: "card" } } },
    );
    expect(screen.getByRole(widget === "radio" ? "radio" : "checkbox", { name: "Free" })).toHaveAccessibleDescription(
      "No card.",
    );
  });
});

describe("metadata as props", () => {
  const layout = (props) => [<SchemaField key={1} name="name" {...props} />, <SubmitButton key={2} />];

  test("it beats `fields`, reaches messages, follows renders and outlives a new schema", async () => {
    const schema = () => z.object({ name: z.string().min(1) });
    const { submit, rerender } = renderForm(
      schema(),
      {},
      {
        fields: { name: { label: "Weak", helpText: "Kept" } },
        children: layout({ label: "Strong", widget: "textarea" }),
      },
    );
    await submit();
    expect(control("Strong").tagName).toBe("TEXTAREA");
    expect(control("Strong")).toHaveAccessibleDescription("Strong is required Kept");
    rerender({ schema: schema(), children: layout({ label: "Later" }) });
    expect(errors()).toEqual(["Later is required"]);
    rerender({ children: layout({}) });
    expect(control("Weak").tagName).toBe("INPUT");
  });

  test("it is in the server's HTML, and may differ by row", () => {
    const form = (
      <SchemaForm schema={z.object({ names: z.array(z.string()) })} defaultValues={{ names: ["a", "b"] }}>
        <SchemaField name="names">
          {({ name, index }) => <SchemaField name={name} disabled={index === 0} suffix={`#${index}`} />}
        </SchemaField>
      </SchemaForm>
    );
    expect(renderToString(form)).toContain("#1");
    render(form);
    expect(screen.getAllByRole("textbox").map(({ disabled }) => disabled)).toEqual([true, false]);
  });
});

describe("format", () => {
  const schema = z.object({ price: z.number(), other: z.string() });
  const dollars = { style: "currency", currency: "USD" };

  test.each([
    [dollars, "en-US", "1234.5", "$1,234.50", 1234.5],
    [dollars, "en-US", "$1.05", "$1.05", 1.05],
    [{ ...dollars, maximumFractionDigits: 2 }, "en-US", "1.005", "$1.005", 1.005],
    [{ notation: "compact", signDisplay: "never" }, "en-US", "-1234567", "-1,234,567", -1234567],
    [{ style: "currency", currency: "EUR" }, "de-DE", "1234,5", "1.234,50\u00a0€", 1234.5],
    [{ style: "percent" }, "en-US", "7.1", "7.1%", 0.071],
  ])("%o in %s shows %s as %s, and the server reads the same", async (format, locale, typed, shown, price) => {
    const [fields, action] = [{ price: { format } }, vi.fn()];
    const { type, submit, user } = renderForm(schema, {}, { fields, locale, action });
    await type("Price", typed);
    expect(control("Price")).toHaveValue(typed);
    expect(await submit()).toEqual({ price, other: "" });
    expect(control("Price")).toHaveValue(shown);
    expect((await parseSubmission(schema, action.mock.lastCall.at(-1), { fields })).data.price).toBe(price);
    await user.click(control("Price"));
    expect(control("Price")).toHaveValue(typed);
  });
});

describe("typed days and codes", () => {
  const schema = z.object({ day: z.date() });
  const fields = { day: { widget: "calendar" } };

  test.each(Object.entries({ en: undefined, ...packs }))("a day that %s shows is read back", async (_, messages) => {
    const day = new Date("2030-03-04");
    const { submit, user } = renderForm(schema, { day }, { fields, messages, submitLabel: "Submit" });
    const [text] = boxes();
    await user.clear(screen.getByRole("textbox"));
    await user.paste(text);
    expect(await submit()).toEqual({ day });
  });

  test.each(["03/15/24", "02/30/2024", "15/03/2024", "soon"])("%s stays, with an example", async (text) => {
    const { type, submit } = renderForm(schema, {}, { fields });
    await type("Day", text);
    expect(await submit()).toBeUndefined();
    expect([boxes(), errors()]).toEqual([[text], ["Day must be a real date, like 03/27/2030"]]);
  });

  test("a pasted code loses its spaces and hyphens, is never cut, and is never stored", async () => {
    const { user, submit } = renderForm(
      z.object({ code: z.string().length(6) }),
      {},
      { fields: { code: { widget: "otp" } }, draft: { key: "otp" } },
    );
    await user.click(control("Code"));
    await user.paste("123-456 7");
    expect(await submit()).toBeUndefined();
    await user.paste("012 345");
    window.dispatchEvent(new Event("pagehide"));
    expect(JSON.stringify({ ...localStorage })).not.toContain("012345");
    expect(await submit()).toEqual({ code: "012345" });
  });
});

test("SchemaView shows a record in words, under its groups, and follows its values", () => {
  const schema = z.object({
    name: z.string(),
    apiKey: z.string(),
    price: z.number(),
    plan: z.enum(["free"]).or(z.enum(["pro_team"])),
    vat: z.string(),
  });
  const fields = {
    "": { groups: [{ title: "Who", fields: ["name"] }], groupAs: "tabs" },
    price: { format: { style: "currency", currency: "USD" }, widget: "mine" },
    vat: { when: () => false },
  };
  const view = (name) => (
    <SchemaView schema={schema} fields={fields} values={{ name, apiKey: "secret", price: 5, vat: "x" }} />
  );
  render(view("Ada")).rerender(view("Grace"));
  expect(screen.getByRole("heading")).toHaveTextContent("Who");
  expect(screen.getAllByRole("definition").map((each) => each.textContent)).toEqual([
    "Grace",
    "••••••••",
    "$5.00",
    "Not answered",
  ]);
});

test("a wizard lists its steps, marks the current one, and opens one that is done", async () => {
  const steps = ["name", "city", "note"].map((key) => ({ title: `Your ${key}`, fields: [key] }));
  renderForm(profile, { name: "Ada", city: "Oslo" }, { steps });
  const { press, type } = person();
  const links = () =>
    within(screen.getByRole("list"))
      .queryAllByRole("button")
      .map((each) => each.textContent.trim());
  expect(links()).toEqual([]);
  await press("Next");
  await press("Next");
  expect(screen.getByRole("listitem", { current: "step" })).toHaveTextContent("Your note");
  await press("Done Your name");
  expect(screen.getByRole("heading", { name: "Your name" })).toHaveFocus();
  expect(links()).toEqual(["Your city"]);
  await type("Name", "");
  await press("Done Your city");
  expect(screen.getByRole("heading", { name: "Your name" })).toBeVisible();
});
