import { renderToString } from "react-dom/server";
import { SchemaForm } from "schemaform";
import { parseSubmission } from "schemaform/server";
import { afterEach, expect, test } from "vitest";
import * as z from "zod";
import { control, errors } from "../support/render-form";

afterEach(() => document.body.replaceChildren());

/** Shows the server's HTML and never hydrates it. Gives a way to post it, as a browser would. */
function show(schema, props) {
  document.body.innerHTML = renderToString(<SchemaForm schema={schema} action="/post" {...props} />);
  return () =>
    parseSubmission(schema, new FormData(document.querySelector("form")), { fields: props.fields, steps: props.steps });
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
