import { screen } from "@testing-library/react";
import { describeSchema } from "schemaform/core";
import { fromJsonSchema, fromOpenApi } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import { api, integer, object, ref, string } from "../support/json-schemas";
import { control, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

function reportsOf(json) {
  const reports = [];
  fromJsonSchema(json, { onIgnored: (message) => reports.push(message) });
  return reports;
}

describe.each([
  [
    "a list of types",
    (inner) => ({ ...inner, type: [inner.type, "null"], ...(inner.enum && { enum: [...inner.enum, null] }) }),
  ],
  ["anyOf", (inner) => ({ anyOf: [inner, { type: "null" }] })],
  ["oneOf, with a const", (inner) => ({ oneOf: [{ const: null }, inner] })],
  ["nullable", (inner) => ({ ...inner, nullable: true })],
  ["x-nullable", (inner) => ({ ...inner, "x-nullable": true })],
  ["nullable beside allOf", (inner) => ({ nullable: true, allOf: [inner] })],
  ["nullable beside a type and allOf", (inner) => ({ nullable: true, type: inner.type, allOf: [inner] })],
  ["nullable beside oneOf", (inner) => ({ nullable: true, oneOf: [inner] })],
])("or null, as %s", (_, orNull) => {
  test("annotations are read through it", async () => {
    const schema = api(
      object({
        word: orNull({ ...string, format: "password", writeOnly: true, description: "Keep it safe." }),
        tone: orNull({ ...string, enum: ["warm", "cold"], default: "cold", title: "Shade" }),
        id: orNull({ ...integer, readOnly: true }),
      }),
    );
    const { submit } = renderForm(schema);
    expect(control("Word")).toHaveAccessibleDescription("Keep it safe.");
    expect([control("Word").type, describeSchema(schema).fields.get("word").meta.sensitive]).toEqual([
      "password",
      true,
    ]);
    expect([optionsOf("Shade"), hasControl("ID")]).toEqual([["No answer", "Warm", "Cold"], false]);
    expect(await submit()).toEqual({ word: null, tone: "cold" });
  });

  test("null goes back as it came", async () => {
    const values = { a: null, b: null, c: null };
    const schema = api(
      object({ a: orNull(string), b: orNull(object({ n: integer })), c: orNull({ type: "array", items: string }) }),
    );
    expect(await renderForm(schema, values).submit()).toEqual(values);
  });
});

describe("a default", () => {
  test("is a first value, and a cleared field is absent, on the server too", async () => {
    const action = vi.fn();
    const schema = fromJsonSchema(
      object({ a: { ...string, default: "x" }, b: { ...integer, default: 1 }, c: { ...string, default: "y" } }, ["c"]),
    );
    const { type, submit } = renderForm(schema, undefined, { action });
    for (const label of ["A", "B", "C"]) await type(label, "");
    expect([await submit(), errors()]).toEqual([undefined, ["C is required"]]);
    await type("C", "z");
    expect(await submit()).toEqual({ c: "z" });
    expect((await parseSubmission(schema, action.mock.lastCall.at(-1))).data).toEqual({ c: "z" });
    expect((await parseSubmission(schema, {})).data).toEqual({ a: "x", b: 1, c: "y" });
  });

  test("of a section can leave a required field to the user", async () => {
    const { type, submit } = renderForm(
      fromJsonSchema(object({ a: { ...object({ b: string, c: string }), default: { b: "x" } } })),
    );
    await type("C", "y");
    expect(await submit()).toEqual({ a: { b: "x", c: "y" } });
  });

  test("that is invalid is reported, as is any annotation with no effect", () => {
    const properties = { a: { ...integer, default: "1" }, b: { deprecated: true }, c: { contentEncoding: "base64" } };
    expect(reportsOf({ properties })).toEqual([
      '#/properties/b: the keyword "deprecated" has no effect.',
      '#/properties/c: the keyword "contentEncoding" has no effect.',
      "#/properties/a: the default, which is not valid, has no effect.",
    ]);
  });
});

test("a record's value has the type of its key's pattern, and is never converted without one", async () => {
  const schema = fromJsonSchema(object({ a: { patternProperties: { "^n": integer, "^s": string } } }));
  const values = { a: { n: 1, s: "01", x: "012", y: 5 } };
  const { type, submit } = renderForm(schema, values);
  expect([await submit(), (await parseSubmission(schema, values)).data]).toEqual([values, values]);
  await type(/^Value/, "02", 1);
  await type(/^Key/, "n2", 2);
  expect(await submit()).toEqual({ a: { n: 1, s: "02", n2: 12, y: 5 } });
});

test.each([
  [{ propertyNames: { pattern: "^a" }, additionalProperties: string }],
  [{ patternProperties: { "^a": string }, additionalProperties: false }],
])("a key that %j rejects has the error", async (record) => {
  await renderForm(fromJsonSchema(object({ env: record })), { env: { b: "1" } }).submit();
  expect([control(/^Key/).ariaInvalid, control(/^Value/).ariaInvalid]).toEqual(["true", null]);
});

describe("a discriminator on a parent", () => {
  const pet = { ...object({ kind: string }), discriminator: { propertyName: "kind" } };
  const mapped = { ...pet, discriminator: { propertyName: "kind", mapping: { Cat: ref("Cat").$ref, Dog: "Dog" } } };
  const subtypes = { Cat: { allOf: [ref("Pet"), object({ lives: integer }, [])] }, Dog: { allOf: [ref("Pet")] } };
  const choice = { oneOf: [ref("Cat"), ref("Dog")] };

  test.each([
    ["a oneOf where it is used", choice, pet],
    ["a mapping", ref("Pet"), mapped],
    ["a oneOf of its own", ref("Pet"), { ...pet, ...choice }],
  ])("with %s", async (_, body, Pet) => {
    const onIgnored = vi.fn();
    const { choose, submit } = renderForm(api(body, { Pet, ...subtypes }, undefined, { onIgnored }), {
      kind: "Cat",
      lives: 9,
    });
    expect(await submit()).toEqual({ kind: "Cat", lives: 9 });
    await choose("Kind", "Dog");
    expect([await submit(), onIgnored.mock.calls]).toEqual([{ kind: "Dog" }, []]);
  });
});

test("no part of a request requires a read-only property, but another use of that part still does", () => {
  const schemas = { Row: object({ id: { ...integer, readOnly: true } }, []), NeedsId: { required: ["id"] } };
  const schema = api(
    object({ own: { allOf: [ref("Row"), { anyOf: [ref("NeedsId")] }] }, other: ref("NeedsId") }),
    schemas,
  );
  expect(schema.safeParse({ own: {}, other: {} }).error.issues.map(({ path }) => path)).toEqual([["other", "id"]]);
});

test("files, in OpenAPI 3.1 and in Swagger 2", () => {
  const widgets = (schema) =>
    [...describeSchema(schema).fields.values()].map(({ widget, optional }) => [widget, optional]);
  const scan = { ...string, contentMediaType: "image/png" };
  expect(widgets(api(object({ scan, more: { type: "array", items: scan } }), {}, "multipart/form-data"))).toEqual([
    ["file", false],
    ["file", false],
  ]);
  const parameter = (name, type, required) => ({ in: "formData", name, type, required });
  const paths = {
    "/a": {
      parameters: [parameter("count", "integer", true)],
      put: { parameters: [parameter("scan", "file", false)] },
    },
  };
  expect(widgets(fromOpenApi({ swagger: "2.0", paths }, "PUT /a"))).toEqual([
    ["number", false],
    ["file", true],
  ]);
});

test.each([
  [String.raw`^a\_\-\@$`, "a_-@", "a_-"],
  [String.raw`^[\w-.\:]+$`, "a-.:", "a b"],
  [String.raw`\A\p{Alpha}{2}]\z`, "ab]", "a1]"],
  ["^{(?P<n>a)}$", "{a}", "a"],
  ["(?i)^x[a-c_-]+$", "XaB-", "XD"],
])("the pattern %s of another language", (pattern, valid, invalid) => {
  const schema = fromJsonSchema({ ...string, pattern });
  expect([schema.safeParse(valid).success, schema.safeParse(invalid).success]).toEqual([true, false]);
});

test("drafts 4 to 7 ignore what is beside a $ref, but for annotations, and a draft 4 id needs no type", () => {
  const json = {
    $schema: "http://json-schema.org/draft-04/schema#",
    properties: { a: { $ref: "#size", maxLength: 1, title: "Size" } },
    definitions: { size: { id: "#size", enum: ["small"] } },
  };
  expect(reportsOf(json)).toEqual([expect.stringContaining('"maxLength" beside a $ref')]);
  const schema = fromJsonSchema(json, { onIgnored() {} });
  expect([schema.safeParse({ a: "small" }).success, describeSchema(schema).fields.get("a").label]).toEqual([
    true,
    "Size",
  ]);
});

test("a model's title is a label only where it tells the property apart", () => {
  const schemas = Object.fromEntries(
    ["Place", "PayPlan", "Owner"].map((title) => [title, { ...object({ a: string }), title }]),
  );
  renderForm(api(object({ from: ref("Place"), to: ref("Place"), plan: ref("PayPlan"), o: ref("Owner") }), schemas));
  expect(screen.getAllByRole("group").map((group) => group.firstChild.textContent)).toEqual([
    "From",
    "To",
    "Plan",
    "Owner",
  ]);
});

test("an enum of any values is a choice among their names", async () => {
  const action = vi.fn();
  const schema = fromJsonSchema(
    object({
      a: { enum: [{ n: 1 }, { n: 2 }], enumNames: ["One", "Two"] },
      b: { enum: [1, 2], "x-enum-varnames": ["Low", "High"] },
    }),
  );
  const { choose, submit } = renderForm(schema, { a: { n: 1 }, b: 1 }, { action });
  expect(control("A")).toHaveDisplayValue("One");
  await choose("A", "Two");
  await choose("B", "High");
  expect(await submit()).toEqual({ a: { n: 2 }, b: 2 });
  expect((await parseSubmission(schema, action.mock.lastCall.at(-1))).data).toEqual({ a: { n: 2 }, b: 2 });
});

test("Kubernetes' int-or-string, and an example as a placeholder", async () => {
  const { type, submit } = renderForm(
    fromJsonSchema(object({ port: { "x-kubernetes-int-or-string": true }, host: { ...string, examples: ["db"] } }, [])),
  );
  await type("Port", "80");
  expect([control("Host").placeholder, await submit()]).toEqual(["db", { port: 80 }]);
  await type("Port", "http");
  expect(await submit()).toEqual({ port: "http" });
});
