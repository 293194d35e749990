import { type } from "arktype";
import { jsonb, pgTable, serial, text, timestamp, boolean } from "drizzle-orm/pg-core";
import { createInsertSchema } from "drizzle-zod";
import fc from "fast-check";
import { describeSchema } from "schemaform/core";
import { fromStandardSchema } from "schemaform/standard-schema";
import { fromYup } from "schemaform/yup";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { faultIn } from "../../src/values/text/json";
import { runs } from "../support/arbitrary-schema";
import { control, errors, hasControl, renderForm } from "../support/render-form";

test.each([
  [v.string(), "fromValibot"],
  [yup.string(), "fromYup"],
  [type("string"), "fromStandardSchema"],
  [{ type: "object" }, "fromJsonSchema"],
  [{ openapi: "3.1.0" }, "fromOpenApi"],
])("a schema of another kind is told its entry (%#)", (schema, name) => {
  expect(() => describeSchema(schema)).toThrow(`Pass it through ${name}`);
});

test("an adapted schema may be a field of a Zod one", async () => {
  const schema = z.object({
    code: fromYup(yup.string().required().uppercase()),
    day: fromStandardSchema(type("Date")),
  });
  const { type: enter, submit } = renderForm(schema, { day: new Date("2030-01-02") });
  await enter("Code", "ab");
  expect(await submit()).toEqual({ code: "AB", day: new Date("2030-01-02") });
});

test("Yup's rules that read other fields are left to the whole, and never refuse what it accepts", async () => {
  const schema = yup.object({
    firm: yup.boolean(),
    vat: yup.string().when("firm", { is: true, then: (own) => own.required("A firm needs one") }),
    password: yup.string().required(),
    again: yup
      .string()
      .required()
      .oneOf([yup.ref("password")]),
    same: yup.string().test("same", "Differs", (value, { parent }) => value === parent.vat),
  });
  const { type, submit } = renderForm(fromYup(schema), { firm: true, password: "hunter2", again: "other" });
  expect(control("VAT")).toBeRequired();
  await submit();
  expect(errors()).toEqual(["A firm needs one"]);
  await type("VAT", "1");
  await submit();
  expect(errors()).toEqual(["Again is not accepted. Check it and try again", "Differs"]);
  for (const [label, text] of Object.entries({ VAT: "1", Again: "hunter2", Same: "1" })) await type(label, text);
  expect(await submit()).toMatchObject({ vat: "1", again: "hunter2", same: "1" });
});

describe("a JSON value", () => {
  test("is typed as JSON, with the place of a fault, and a number too long to hold is refused", async () => {
    const { type, submit } = renderForm(z.object({ data: z.json() }), { data: { a: 1 } });
    expect(control("Data")).toHaveValue('{\n  "a": 1\n}');
    await type("Data", '{\n"a": 1,}');
    expect([await submit(), errors()]).toEqual([undefined, ["Data must be JSON. Check line 2, column 8"]]);
    await type("Data", "[9007199254740993]");
    expect(await submit()).toBeUndefined();
    await type("Data", '"text"');
    expect(await submit()).toEqual({ data: "text" });
  });

  test("no fault is found before the point where JSON was damaged, and none in what is whole", () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.nat(), (value, place) => {
        const whole = JSON.stringify(value, null, 1);
        const lines = whole.split("\n");
        const before = lines
          .slice(0, place % lines.length)
          .map((line) => `${line}\n`)
          .join("");
        expect([faultIn(whole), faultIn(`${before}?${whole.slice(before.length)}`)]).toEqual([
          whole.length,
          before.length,
        ]);
      }),
      runs(200),
    );
  });
});

test("the recipe for a Drizzle table", async () => {
  const posts = pgTable("posts", {
    id: serial().primaryKey(),
    title: text().notNull(),
    status: text({ enum: ["draft", "live"] })
      .notNull()
      .default("draft"),
    pinned: boolean().notNull().default(true),
    settings: jsonb(),
    createdAt: timestamp().notNull().defaultNow(),
  });
  const newPost = createInsertSchema(posts, { title: (title) => title.min(1) }).omit({ id: true, createdAt: true });
  const { type, submit } = renderForm(newPost, { status: "draft", pinned: true });
  expect([hasControl("ID"), hasControl("Created at"), control("Pinned").checked]).toEqual([false, false, true]);
  await type("Title", "Hello");
  expect(await submit()).toEqual({ title: "Hello", status: "draft", pinned: true });
  await type("Settings", '{"wide": true}');
  expect((await submit()).settings).toEqual({ wide: true });
});
