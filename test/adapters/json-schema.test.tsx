import { screen } from "@testing-library/react";
import { describeSchema } from "schemaform/core";
import { fromJsonSchema, fromOpenApi } from "schemaform/json-schema";
import { de } from "schemaform/locales";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import { control, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

const string = { type: "string" };
const formOf = (json, values?, props?) => renderForm(fromJsonSchema(json), values, props);

describe("conditions show and require fields", () => {
  const card = { properties: { holder: string }, required: ["holder"] };
  const base = { properties: { number: string } };

  test.each([
    ["dependencies", { dependencies: { number: card } }],
    ["dependentSchemas", { dependentSchemas: { number: card } }],
    ["if", { if: { required: ["number"] }, then: card }],
    ["else, under allOf", { allOf: [{ if: { not: { required: ["number"] } }, else: card }] }],
  ])("%s", async (_, condition) => {
    const { type, submit } = formOf({ ...base, ...condition });
    expect(hasControl("Holder")).toBe(false);
    await type("Number", "1");
    expect(control("Holder")).toBeRequired();
    expect([await submit(), errors()]).toEqual([undefined, ["Holder is required"]]);
    await type("Holder", "Ada");
    expect(await submit()).toEqual({ number: "1", holder: "Ada" });
    await type("Number", "");
    expect(await submit()).toEqual({});
  });

  test("a list of names", async () => {
    const { submit } = formOf({ properties: { a: string, b: string }, dependencies: { a: ["b"] } }, { a: "x" });
    expect([await submit(), errors()]).toEqual([undefined, ["B is required"]]);
  });

  test("a oneOf that goes by an answer", async () => {
    const branch = (pet, properties) => ({
      properties: { pet: { enum: [pet] }, ...properties },
      required: Object.keys(properties),
    });
    const { choose, submit, type } = formOf({
      properties: { pet: { enum: ["cat", "dog"] } },
      dependencies: {
        pet: { oneOf: [branch("cat", { lives: { type: "integer" } }), branch("dog", { breed: string })] },
      },
    });
    await choose("Pet", "Cat");
    expect([hasControl("Lives"), hasControl("Breed"), await submit(), errors()]).toEqual([
      true,
      false,
      undefined,
      ["Lives is required"],
    ]);
    await type("Lives", "9");
    expect(await submit()).toEqual({ pet: "cat", lives: 9 });
  });
});

test("an unticked box is a no, to a condition that reads it and to one that requires it", async () => {
  const boolean = { type: "boolean" };
  const { user, submit } = formOf({
    properties: { pets: boolean },
    if: { properties: { pets: { const: true } } },
    then: { properties: { chipped: boolean }, required: ["chipped"] },
  });
  expect(await submit()).toEqual({ pets: false });
  await user.click(control("Pets"));
  expect(await submit()).toEqual({ pets: true, chipped: false });
});

test("a list of choices is that of the condition which holds", async () => {
  const eats = (pet, foods) => ({
    if: { properties: { pet: { const: pet } }, required: ["pet"] },
    then: { properties: { food: { enum: foods } } },
  });
  const { choose, submit } = formOf({
    properties: { pet: { enum: ["cat", "fish", "fish"] } },
    allOf: [eats("cat", ["meat", "milk"]), eats("fish", ["flakes", "worms"])],
  });
  await choose("Pet", "Cat");
  await choose("Food", "Meat");
  await choose("Pet", "Fish");
  expect([optionsOf("Food").slice(1), await submit()]).toEqual([["Flakes", "Worms"], { pet: "fish" }]);
});

test.each([
  [{ type: "object", properties: { value: { oneOf: [string, { $ref: "#" }] } } }, { value: { value: "a" } }],
  [
    {
      oneOf: [
        { properties: { name: string, child: { $ref: "#" } }, required: ["name"] },
        { properties: { n: { type: "number" } }, required: ["n"] },
      ],
    },
    { name: "a", child: { n: 1 } },
  ],
  [
    { type: ["object", "boolean"], properties: { not: { $ref: "#" }, name: string } },
    { name: "a", not: true },
  ],
])("a union may hold itself (%#)", async (json, value) => {
  expect(await formOf(json, value).submit()).toEqual(value);
  expect((await parseSubmission(fromJsonSchema(json), value)).data).toEqual(value);
});

describe("an email or a phone", () => {
  test("as rules on fields that are there", async () => {
    const { type, submit } = formOf({
      properties: { email: string, phone: string },
      anyOf: [{ required: ["email"] }, { required: ["phone"] }],
    });
    expect([await submit(), errors()]).toEqual([undefined, ["Email or Phone is required"]]);
    await type("Phone", "1");
    expect(await submit()).toEqual({ phone: "1" });
  });

  test("as branches, beside shared fields", async () => {
    const branch = (key) => ({ title: `By ${key}`, properties: { [key]: string }, required: [key] });
    const { choose, type, submit } = formOf({
      type: "object",
      properties: { name: string },
      anyOf: [branch("email"), branch("phone")],
    });
    await choose("Type", "By phone");
    await type("Name", "Ada");
    await type("Phone", "1");
    expect(await submit()).toEqual({ name: "Ada", phone: "1" });
  });
});

test("allOf and references are merged, and each use has its own title", async () => {
  const { type, submit } = formOf({
    definitions: {
      place: { id: "#place", type: "object", properties: { city: string }, required: ["city"] },
      "a/b": { $anchor: "age", minimum: 1 },
    },
    allOf: [{ properties: { home: { $ref: "#/definitions/place", title: "Lives in" }, work: { $ref: "#place" } } }],
    properties: { age: { allOf: [{ $ref: "#age" }, { $ref: "#/definitions/a~1b" }, { type: "integer" }] } },
    required: ["home", "work"],
  });
  expect(screen.getAllByRole("group").map((group) => group.firstChild.textContent)).toEqual(["Lives in", "Work"]);
  await type("City", "Oslo");
  await type("City", "Lima", 1);
  await type("Age", "3");
  expect(await submit()).toEqual({ home: { city: "Oslo" }, work: { city: "Lima" }, age: 3 });
});

test.each([
  [{ minimum: 5, exclusiveMinimum: true }, 5, "X must be more than 5"],
  [{ multipleOf: 0.01 }, 0.005, "X must be a multiple of 0.01"],
  [{ pattern: "^a" }, "b", "X is not in the right format. Check it for typing mistakes"],
  [{ format: "time" }, "09:30", "X must look like 09:30:00Z"],
  [{ type: "string", not: { const: "a" } }, "a", "X is not accepted. Check it and try again"],
  [
    { items: string, uniqueItems: true, title: "Tags" },
    ["a", "a"],
    "Tag 2 is already in the list. Change or remove it",
  ],
  [{ items: string, contains: { const: "b" } }, ["a"], "X is not accepted. Check it and try again"],
  [{ additionalProperties: string, minProperties: 2 }, { a: "a" }, "X must have at least 2 items"],
  [{ properties: { a: string }, additionalProperties: false }, { b: 1 }, "B is not accepted. Check it and try again"],
  [{ items: [string, { type: "integer", maximum: 1 }], additionalItems: false }, ["a", 2], "X 2 must be at most 1"],
])("%j gets our words", async (x, value, message) => {
  await formOf({ properties: { x } }, { x: value }).submit();
  expect(errors()).toEqual([message]);
});

test("in another language too", async () => {
  await formOf({ properties: { a: { minimum: 2 } } }, { a: 1 }, { messages: de, submitLabel: "Submit" }).submit();
  expect(errors()).toEqual([de.atLeast("A", "2")]);
});

test("readOnly, writeOnly, titled constants and a free-form value, but no props from outside", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const properties = {
    code: { type: "string", readOnly: true, inputProps: { form: "other" } },
    hint: { type: "string", writeOnly: true },
    size: {
      oneOf: [
        { const: 1, title: "Small" },
        { const: 2, title: "Large" },
      ],
    },
    extra: {},
  };
  const { type, submit } = formOf({ properties }, { code: "c" }, { draft: { key: "json" } });
  expect([control("Code").readOnly, control("Code").getAttribute("form"), optionsOf("Size")]).toEqual([
    true,
    null,
    ["No answer", "Small", "Large"],
  ]);
  await type("Hint", "hunter2");
  await type("Extra", '{"a": [1]}');
  window.dispatchEvent(new Event("pagehide"));
  expect(localStorage.getItem("json")).toMatch(/^(?!.*hunter2).*extra/);
  expect(await submit()).toEqual({ code: "c", hint: "hunter2", extra: { a: [1] } });
});

test("a keyword or format with no effect is reported", () => {
  const onIgnored = vi.fn();
  fromJsonSchema({ "x-own": 1, properties: { a: { minlength: 1, format: "iban" } } }, { onIgnored });
  expect(onIgnored.mock.calls.flat()).toEqual([
    '#/properties/a: the keyword "minlength" has no effect.',
    '#/properties/a: the format "iban" has no effect.',
  ]);
});

const doubling = (twice) => ({
  $ref: "#/$defs/0",
  $defs: Array.from({ length: 41 }, (_, n) => (n < 40 ? twice({ $ref: `#/$defs/${n + 1}` }) : string)),
});

test.each([
  [{ properties: { a: { minLength: "1" } } }, /#\/properties\/a\/minLength must be a whole number, and is "1"/],
  [{ type: "text" }, /#\/type must be one or a list of/],
  [{ pattern: "(" }, /not a valid regular expression/],
  [{ $ref: "https://example.com/a.json" }, /nothing is fetched/],
  [{ $ref: "#/$defs/gone" }, /not in the schema/],
  [{ $defs: { a: { $ref: "#" } }, $ref: "#/$defs/a" }, /circle/],
  [{ properties: { a: { $ref: "#" } }, required: ["a"] }, /requires itself/],
  [doubling((next) => ({ allOf: [next, { ...next }] })), /over 2000 schemas/],
  [doubling((next) => ({ properties: { a: next, b: next }, required: ["a", "b"] })), /over 20000 fields/],
])("a schema that cannot be a form is refused, with the cause (%#)", (json, message) => {
  expect(() => describeSchema(fromJsonSchema(json))).toThrow(message);
});

test("another document can be given", () => {
  const schema = fromJsonSchema(
    { $ref: "shared.json#/name" },
    { schemas: { "shared.json": { name: { type: "string", minLength: 2 } } } },
  );
  expect([schema.safeParse("a").success, schema.safeParse("ab").success]).toEqual([false, true]);
});

describe("OpenAPI", () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const pet = (properties) => ({ allOf: [ref("Pet"), { properties }] });
  const document = {
    openapi: "3.0.3",
    paths: {
      "/pets": {
        get: { operationId: "listPets" },
        post: { operationId: "addPet", requestBody: { $ref: "#/components/requestBodies/Pet" } },
      },
    },
    components: {
      requestBodies: {
        Pet: {
          content: {
            "application/json": {
              schema: {
                oneOf: [ref("Cat"), ref("Dog")],
                discriminator: { propertyName: "kind", mapping: { cat: ref("Cat").$ref } },
              },
            },
          },
        },
      },
      schemas: {
        Pet: {
          type: "object",
          required: ["id", "kind"],
          properties: {
            id: { type: "integer", readOnly: true },
            kind: string,
            chip: { type: "string", nullable: true },
          },
        },
        Cat: pet({ lives: { type: "integer", format: "int32" } }),
        Dog: pet({ breed: string }),
      },
    },
  };

  test("a body has its discriminator and its nullable, and no read-only property", async () => {
    const { type, submit } = renderForm(fromOpenApi(document, "addPet"), { id: 7, kind: "cat", chip: "x" });
    expect(optionsOf("Kind").slice(1)).toEqual(["cat", "Dog"]);
    await type("Chip", "");
    await type("Lives", "9");
    expect(await submit()).toEqual({ kind: "cat", chip: null, lives: 9 });
  });

  test("an operation is also known by its route, and a wrong one names those that will do", () => {
    expect(fromOpenApi(document, "POST /pets")).toBe(fromOpenApi(document, "addPet"));
    expect(() => fromOpenApi(document, "listPets")).toThrow(/no request body with a schema. Use one of: addPet/);
    expect(() => fromJsonSchema(document)).toThrow(/fromOpenApi/);
  });
});

test.each(["order #", "a/b", "a~b", "50%", "%23", "größe"])("an error under the key %j is on that key", (key) => {
  const schema = fromJsonSchema({ type: "object", properties: { [key]: { type: "string", minLength: 3 } } });
  expect(schema.safeParse({ [key]: "a" }).error.issues).toMatchObject([{ code: "too_small", minimum: 3, path: [key] }]);
});
