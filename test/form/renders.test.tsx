import { Button, FieldLabel } from "schemaform/ui";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { button, control, errors, renderForm } from "../support/render-form";

const makeSchema = () =>
  z
    .object({
      title: z.string().min(3),
      note: z.string().min(1),
      rows: z.array(z.object({ name: z.string().min(1), price: z.number() })),
    })
    .refine((data) => data.title !== "never");
const rows = Array.from({ length: 20 }, () => ({ name: "", price: 1 }));

/** Renders a form, and tells which fields rendered during an action. Every field renders its label. */
function renderCounted(props?) {
  let rendered = new Set();
  const components = {
    FieldLabel(props) {
      rendered.add(props.htmlFor);
      return <FieldLabel {...props} />;
    },
  };
  const form = renderForm(makeSchema(), { rows }, { components, ...props });
  async function during(action) {
    rendered = new Set();
    await action();
    return [...rendered].map((id) => document.getElementById(id)?.getAttribute("name"));
  }
  return { ...form, during };
}

test("a key renders its own field alone, with errors on screen or without", async () => {
  const { user, submit, during } = renderCounted();
  await user.click(control("Title"));
  expect(await during(() => user.keyboard("a"))).toEqual(["title"]);
  await submit();
  await user.click(control("Name", 7));
  expect(await during(() => user.keyboard("ab"))).toEqual(["rows.7.name"]);
});

test("adding a row renders that row alone", async () => {
  const { press, during } = renderCounted();
  expect(await during(() => press("Add row"))).toEqual(["rows.20.name", "rows.20.price"]);
});

test("a failed submit renders the fields that failed", async () => {
  const { submit, during } = renderCounted();
  expect((await during(submit)).filter((name) => name.endsWith("price"))).toEqual([]);
});

test("a schema and metadata written inline render only what differs", async () => {
  const { rerender, during } = renderCounted({ fields: { note: { when: () => true } } });
  const fields = { note: { when: () => true }, title: { label: "Heading" } };
  expect(await during(() => rerender({ schema: makeSchema(), fields }))).toEqual(["title"]);
});

test.each([
  ["with ids", (row, id) => ({ ...row, id })],
  ["without ids", (row) => row],
])("a refetch that changes one of 250 rows %s renders that field alone", async (_, keyed) => {
  const values = {
    rows: Array.from({ length: 250 }, (_, index) => keyed({ name: `Row ${index}`, price: index }, index)),
  };
  const { rerender, during } = renderCounted({ values });
  const changed = { rows: values.rows.with(100, { ...values.rows[100], name: "Theirs" }) };
  expect(await during(() => rerender({ values: changed }))).toEqual(["rows.100.name"]);
});

test("a refetch that changes one of 1,000 fields renders that field alone", async () => {
  const values = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, "a"]));
  const schema = z.object(Object.fromEntries(Object.keys(values).map((key) => [key, z.string()])));
  const { rerender, during } = renderCounted({ schema, values, defaultValues: undefined });
  expect(await during(() => rerender({ values: { ...values, f500: "b", updatedAt: 2 } }))).toEqual(["f500"]);
});

test("a submit that is refused at once never draws a spinner", async () => {
  const busy = [];
  const components = { Button: (props) => (busy.push(props["aria-busy"]), (<Button {...props} />)) };
  renderForm(z.object({ a: z.string().min(1), b: z.string().min(1) }), {}, { components });
  // Outside `act`, which would join renders that a browser makes one by one.
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  onTestFinished(() => void vi.unstubAllGlobals());
  button("Submit").click();
  await vi.waitFor(() => expect(errors()).toHaveLength(2));
  expect(busy).not.toContain(true);
});

test("a text box has a short class, since Chromium's autofill copies every control's at each key", () => {
  renderForm(z.object({ title: z.string() }));
  expect(control("Title").className.length).toBeLessThan(80);
});
