import { renderToString } from "react-dom/server";
import { SchemaField, SchemaForm } from "schemaform";
import { parseSubmission } from "schemaform/server";
import { afterEach, describe, expect, test } from "vitest";
import * as z from "zod";
import { control, errors } from "../support/render-form";

afterEach(() => document.body.replaceChildren());

/** Shows the server's HTML and never hydrates it. Gives a way to post it, as a browser would. */
function show(schema, props) {
  document.body.innerHTML = renderToString(<SchemaForm schema={schema} action="/post" {...props} />);
  return (...button) => {
    const body = new FormData(document.querySelector("form"));
    if (button.length) body.append(...button);
    return parseSubmission(schema, body, { fields: props.fields, steps: props.steps });
  };
}

test("errors and answers come back in the HTML, and secrets do not", async () => {
  const schema = z.object({
    name: z.string().min(3),
    price: z.number(),
    news: z.boolean().default(true),
    plan: z.enum(["a", "b"]),
    password: z.string(),
    token: z.string(),
  });
  const props = {
    locale: "de-DE",
    defaultValues: { token: "t1" },
    fields: { token: { hidden: true, sensitive: true } },
  };
  let post = show(schema, props);
  expect(document.querySelector("form")).toHaveAttribute("method", "post");
  for (const [label, value] of [
    ["Name", '"<'],
    ["Price", "1.5"],
    ["Plan", "b"],
    ["Password", "s3cret"],
  ])
    control(label).value = value;
  control("News").checked = false;

  post = show(schema, { ...props, result: JSON.parse(JSON.stringify(await post())) });
  expect(errors()).toEqual(["Name must be at least 3 characters", "Price must be a number, like 1.234,5"]);
  expect(document.querySelectorAll("[role=alert] a")).toHaveLength(2);
  expect([control("Name").value, control("Plan").value, control("News").checked]).toEqual(['"<', "b", false]);
  expect(control("Price").value).toMatch(/^1\.5/);
  expect(document.body.innerHTML).not.toContain("s3cret");

  control("Name").value = "Ada";
  control("Price").value = "1,5";
  expect((await post()).data).toEqual({ name: "Ada", price: 1.5, news: false, plan: "b", password: "", token: "t1" });
});

test("a saved value can be cleared, and a disabled one is kept", async () => {
  const schema = z.object({ nickname: z.string().nullish(), plan: z.string(), tags: z.array(z.string()) });
  const post = show(schema, {
    defaultValues: { nickname: "Al", plan: "pro", tags: ["a"] },
    fields: { plan: { disabled: true }, tags: { widget: "tags" } },
  });
  control("Nickname").value = "";
  control("Tags").value = "b";
  expect((await post()).data).toEqual({ nickname: null, plan: "pro", tags: ["a", "b"] });
});

test("choosing a branch brings its fields with the next page", async () => {
  const schema = z.discriminatedUnion("by", [
    z.object({ by: z.literal("email"), address: z.email() }),
    z.object({ by: z.literal("none") }),
  ]);
  const post = show(schema, {});
  control("By").value = "email";
  show(schema, { result: await post() });
  expect(control("Address")).toHaveAccessibleDescription("Address is required");
});

test("a wizard is one page", async () => {
  const steps = [
    { title: "One", fields: ["a"] },
    { title: "Two", fields: ["b"] },
  ];
  const post = show(z.object({ a: z.string(), b: z.string() }), { steps, review: true });
  expect([...document.querySelectorAll("h2, button")].map((element) => element.textContent)).toEqual([
    "One",
    "Two",
    "Submit",
  ]);
  control("B").value = "x";
  expect((await post()).data).toEqual({ a: "", b: "x" });
});

test("the fields that a layout leaves out are kept", async () => {
  const schema = z.object({
    title: z.string(),
    shown: z.boolean(),
    other: z.string(),
    flag: z.boolean(),
    role: z.enum(["a", "b"]).default("a"),
    list: z.array(z.object({ n: z.int() })),
    env: z.record(z.string(), z.string()),
    pay: z.discriminatedUnion("by", [
      z.object({ by: z.literal("cash") }),
      z.object({ by: z.literal("bill"), days: z.int() }),
    ]),
  });
  const defaultValues = {
    ...{ title: "a", shown: true, other: "keep", flag: true, role: "b" },
    ...{ list: [{ n: 1 }], env: { a: "1" }, pay: { by: "bill", days: 3 } },
  };
  const children = ["title", "shown"].map((name) => <SchemaField key={name} name={name} />);
  const post = show(schema, { defaultValues, children });
  control("Shown").checked = false;
  expect((await post()).data).toEqual({ ...defaultValues, shown: false });
});

describe("after a refusal", () => {
  /** Has the answers refused for their title, `times` over, and then posts the page that comes back. */
  async function mended(shape, props, edit, { button = [], times = 1 } = {}) {
    const schema = z.object({ title: z.string().min(1), ...shape });
    let post = show(schema, props);
    edit();
    for (let time = 0; time < times; time++) {
      const result = JSON.parse(JSON.stringify(await post(...button)));
      expect(JSON.stringify(result)).not.toMatch(/s3cret/);
      post = show(schema, { ...props, result });
    }
    control("Title").value = "t";
    const { title, ...data } = (await post()).data;
    expect(title).toBe("t");
    return data;
  }

  test.each([
    ["hidden", { fields: { status: { hidden: true } } }],
    ["left out", { children: <SchemaField name="title" /> }],
  ])("a button's value for a field that is %s has gone", async (_, props) => {
    const shape = { status: z.enum(["draft", "live"]).default("draft") };
    expect(await mended(shape, props, () => {}, { button: ["status", "live"] })).toEqual({ status: "draft" });
  });

  test("what was cleared stays cleared", async () => {
    const shape = { news: z.boolean().optional(), nickname: z.string().optional(), blank: z.string().optional() };
    const edit = () => {
      control("News").checked = false;
      control("Nickname").value = "";
    };
    const data = await mended(shape, { defaultValues: { news: true, nickname: "Al", blank: "" } }, edit);
    expect(data).toEqual({ news: false, blank: "" });
  });

  test.each([1, 2])("a changed secret is blank, and one that was left alone is kept (%i)", async (times) => {
    const shape = { apiKey: z.string(), pin: z.string() };
    const defaultValues = { apiKey: "old-s3cret", pin: "s3cret" };
    const edit = () => (control("API key").value = "new-s3cret");
    expect(await mended(shape, { defaultValues }, edit, { times })).toEqual({ apiKey: "", pin: "s3cret" });
  });

  test("rows, records and branches keep what is not echoed", async () => {
    const shape = {
      rows: z.array(z.looseObject({ name: z.string(), pin: z.string() })),
      env: z.record(z.string(), z.string()),
      auth: z.discriminatedUnion("by", [
        z.object({ by: z.literal("none") }),
        z.object({ by: z.literal("key"), apiKey: z.string() }),
      ]),
    };
    const defaultValues = {
      rows: [{ name: "a", pin: "s3cret", extra: 1 }],
      env: { API_KEY: "s3cret" },
      auth: { by: "key", apiKey: "s3cret" },
    };
    const data = await mended(shape, { defaultValues }, () => (control("Name").value = "b"));
    expect(data).toEqual({ ...defaultValues, rows: [{ ...defaultValues.rows[0], name: "b" }] });
  });

  test("a row does not take the secret of another record in its place", async () => {
    const schema = z.object({ title: z.string().min(1), rows: z.array(z.object({ id: z.int(), pin: z.string() })) });
    const result = await show(schema, { defaultValues: { rows: [{ id: 1, pin: "1111" }] } })();
    show(schema, { defaultValues: { rows: [{ id: 2, pin: "2222" }] }, result });
    expect([control("ID").value, control("PIN").value]).toEqual(["1", ""]);
  });

  test("of a route's own, the answers come back too", async () => {
    const schema = z.object({ title: z.string(), password: z.string() });
    const post = show(schema, {});
    control("Title").value = "Mine";
    control("Password").value = "s3cret";
    const parsed = await post();
    expect([Object.keys(parsed), parsed.values]).toEqual([["success", "data"], { title: "Mine" }]);
    show(schema, { result: { success: false, fieldErrors: { title: ["Taken"] }, values: parsed.values } });
    expect([control("Title").value, errors()]).toEqual(["Mine", ["Taken"]]);
  });
});
