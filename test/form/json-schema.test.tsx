import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { control, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

const object = (properties, more?) => ({ type: "object", properties, required: Object.keys(properties), ...more });
const text = { type: "string", minLength: 1 };
const formOf = (json, values?, params?) => renderForm(z.fromJSONSchema(json, params), values);

test("titles, descriptions and defaults show", async () => {
  const { submit, type } = formOf(
    object(
      {
        n: { ...text, title: "Full name", description: "As on your passport" },
        seats: { type: "integer", title: "Places", minimum: 1, default: 2 },
        plan: { enum: ["free", "pro"], default: "pro" },
        note: { type: "string", title: "Remark" },
      },
      { required: ["n", "plan"] },
    ),
  );
  expect(control("Full name")).toHaveAccessibleDescription("As on your passport");
  expect(control("Places")).toHaveValue("2");
  await submit();
  expect(errors()).toEqual(["Full name is required"]);
  await type("Full name", "Ada");
  expect(await submit()).toEqual({ n: "Ada", seats: 2, plan: "pro" });
});

test.each([
  ["email", "email"],
  ["uri", "url"],
  ["date", "date"],
  ["date-time", "datetime-local"],
])("the format %s is an input of type %s", (format, type) => {
  formOf(object({ field: { type: "string", format } }));
  expect(control("Field")).toHaveAttribute("type", type);
});

test("$ref is followed, and a recursive one opens on demand", async () => {
  const task = object({ name: text, subtasks: { type: "array", items: { $ref: "#/$defs/task" } } });
  const { press, type, submit } = formOf({ $ref: "#/$defs/task", $defs: { task } }, { name: "a" });
  await press("Add subtask");
  await type("Name", "b", 1);
  expect(await submit()).toEqual({ name: "a", subtasks: [{ name: "b", subtasks: [] }] });
});

const card = object({ method: { const: "card" }, holder: text }, { title: "By card" });
const bank = object({ method: { type: "string", enum: ["bank"] }, iban: text }, { title: "By transfer" });
const references = [{ $ref: "#/$defs/card" }, { $ref: "#/$defs/bank" }];

test.each([
  ["oneOf", { oneOf: [card, bank] }],
  ["anyOf", { anyOf: [card, bank] }],
  ["oneOf of $refs with a discriminator", { oneOf: references, discriminator: { propertyName: "method" } }],
  ["oneOf beside a type", { type: "object", oneOf: references }],
  ["oneOf beside the tag's own enum", object({ method: { enum: ["card", "bank"] } }, { oneOf: references })],
  ["oneOf of allOf", { oneOf: references.map((each) => ({ allOf: [{ type: "object" }, each] })) }],
])("a tagged %s is a chooser and its branch", async (_, payment) => {
  const { choose, type, submit } = formOf(object({ payment }, { $defs: { card, bank } }));
  expect(optionsOf("Method")).toEqual(["Choose…", "By card", "By transfer"]);
  await choose("Method", "By transfer");
  expect(hasControl("Holder")).toBe(false);
  await submit();
  expect(errors()).toEqual(["IBAN is required"]);
  await type("IBAN", "x");
  expect(await submit()).toEqual({ payment: { method: "bank", iban: "x" } });
});

test.each([{}, { type: "integer" }])("a oneOf of titled constants is a select (%j)", async (more) => {
  const oneOf = [
    { const: 1, title: "Low" },
    { const: 2, title: "High" },
  ];
  const { choose, submit } = formOf(object({ level: { ...more, oneOf } }));
  await choose("Level", "High");
  expect(await submit()).toEqual({ level: 2 });
});

test("a type with null, and OpenAPI's nullable, can be cleared", async () => {
  const json = object({ a: { type: ["number", "null"] }, b: { type: "string", format: "email", nullable: true } });
  const { type, submit } = formOf(json, { a: 1, b: "a@example.com" }, { defaultTarget: "openapi-3.0" });
  await type("A", "");
  await type("B", "");
  expect(await submit()).toEqual({ a: null, b: null });
});

test("unique choices are checkboxes, and other unique rows are checked at the submit", async () => {
  const unique = (items) => ({ type: "array", uniqueItems: true, items });
  const { user, type, submit } = formOf(object({ days: unique({ enum: ["mon", "tue"] }), names: unique(text) }), {
    names: ["a", "a"],
  });
  await user.click(screen.getByRole("checkbox", { name: "Tue" }));
  expect(await submit()).toBeUndefined();
  expect(control("Name 2")).toHaveAccessibleDescription(/unique/);
  await type("Name 2", "b");
  expect(await submit()).toEqual({ days: ["tue"], names: ["a", "b"] });
});

test("additionalProperties alone gives key and value rows", async () => {
  const json = object({ limits: { type: "object", additionalProperties: { type: "integer" } } });
  const { press, type, submit } = formOf(json, { limits: { cpu: 2 } });
  await press("Add limit");
  await type("Key 2", "disk");
  await type("Value 2", "40");
  expect(await submit()).toEqual({ limits: { cpu: 2, disk: 40 } });
});

test("our metadata can be written in it, and other tools' keys of the same names are passed over", async () => {
  const foreign = { options: { hidden: true }, label: { en: "x" }, when: "a > 1", widget: { id: "x" }, upload: "/u" };
  const { submit } = formOf(object({ a: { ...text, ...foreign }, b: { ...text, widget: "textarea" } }), {
    a: "1",
    b: "2",
  });
  expect([control("A").tagName, control("B").tagName]).toEqual(["INPUT", "TEXTAREA"]);
  expect(await submit()).toEqual({ a: "1", b: "2" });
});
