import { fromJsonSchema } from "schemaform/json-schema";
import { fromYup } from "schemaform/yup";
import { expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { api, integer, object, ref, string } from "../support/json-schemas";
import { control, errors, hasControl, renderForm } from "../support/render-form";

const accepted = (schema, values) => values.filter((value) => z.safeParse(schema, value).success);

test.each([
  [{ ...integer, format: "int32" }, [2 ** 31 - 1, -(2 ** 31)], [2 ** 31, -(2 ** 31) - 1]],
  [{ ...string, format: "int-or-string" }, [80, "http"], [1.5]],
  [{ ...string, pattern: "^\\p{Alpha}[\\p{Digit}_]$" }, ["a1", "B_"], ["1a", "é1"]],
  [{ ...string, pattern: "^a\\_[b-c]$" }, ["a_b"], ["A_b", "a_B", "a_-"]],
  [{ ...string, pattern: "(?i)^a[b-c]$" }, ["ab", "AC"], ["a-", "ad"]],
  [{ type: "object", patternProperties: { "^x\\_": integer } }, [{ x_a: 1, y: "a" }], [{ x_a: "a" }]],
  [{ $defs: { a: integer }, $ref: "#/$defs/a", minimum: 2 }, [2], [1]],
])("%j", (json, valid, invalid) => {
  expect(accepted(fromJsonSchema(json), [...valid, ...invalid])).toEqual(valid);
});

test("a reference that is not text is an error", () => {
  expect(() => fromJsonSchema({ $ref: 1 })).toThrow("#/$ref must be a string");
});

test("a valid default and a file's media type are not reported as ignored", () => {
  const reports = [];
  const file = { ...string, format: "binary", contentMediaType: "image/png" };
  api(object({ a: { ...integer, default: 1 }, file }), {}, "application/json", {
    onIgnored: (each) => reports.push(each),
  });
  expect(reports).toEqual([]);
});

test("in a multipart body, text stays text, and other media are files", () => {
  const parts = {
    a: string,
    b: { ...string, contentMediaType: "text/plain" },
    c: { ...string, contentMediaType: "image/png" },
  };
  renderForm(api(object(parts), {}, "multipart/form-data", { onIgnored() {} }));
  expect(["A", "B", "C"].map((name) => control(name).type)).toEqual(["text", "text", "file"]);
});

test("a dependency makes a field required once the other is filled in", async () => {
  const { type, submit } = renderForm(
    fromJsonSchema({ ...object({ card: string, code: string }, []), dependentRequired: { card: ["code"] } }),
  );
  expect(control("Code")).not.toBeRequired();
  await type("Card", "1");
  expect(control("Code")).toBeRequired();
  await submit();
  expect(errors()).toEqual(["Code is required"]);
});

test("a discriminator narrows the tags that its branches share, and leaves an inline branch alone", () => {
  const kind = { enum: ["Cat", "Dog"] };
  const schema = api(
    { oneOf: [ref("Cat"), ref("Dog"), object({ kind: { const: "other" } })], discriminator: { propertyName: "kind" } },
    { Cat: object({ kind }), Dog: object({ kind }) },
  );
  const valid = [{ kind: "Cat" }, { kind: "Dog" }, { kind: "other" }];
  expect(accepted(schema, [...valid, { kind: "Fish" }])).toEqual(valid);
});

test("an object that lists no properties can hold anything", async () => {
  const values = { extra: { a: [1] } };
  const { submit } = renderForm(fromJsonSchema(object({ extra: { type: "object" } })), values);
  expect(JSON.parse(control("Extra").value)).toEqual(values.extra);
  expect(await submit()).toEqual(values);
});

test("Yup's tuples, references, own tests on a list, and conditions on the field's own value", async () => {
  const { type, submit } = renderForm(
    fromYup(
      yup.object({
        range: yup.tuple([yup.number().required().label("From"), yup.number().required().label("To")]).required(),
        name: yup
          .string()
          .required()
          .when((_, schema) => schema.max(3, "Too long")),
        copy: yup.ref("name"),
        tags: yup.array(yup.string().required()).test({ name: "unique", params: { unique: 1 }, test: () => true }),
      }),
    ),
    { tags: ["a"] },
  );
  await type("From", "1");
  await type("To", "2");
  await type("Name", "Abcd");
  await submit();
  expect([errors(), hasControl("Copy")]).toEqual([["Too long"], false]);
  await type("Name", "Abc");
  expect(await submit()).toEqual({ range: [1, 2], name: "Abc", copy: "Abc", tags: ["a"] });
});
