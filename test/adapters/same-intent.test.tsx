import { type } from "arktype";
import { fromJsonSchema, fromOpenApi } from "schemaform/json-schema";
import { fromStandardSchema } from "schemaform/standard-schema";
import { fromValibot } from "schemaform/valibot";
import { fromYup } from "schemaform/yup";
import { fromZod3 } from "schemaform/zod3";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { z as z3 } from "zod/v3";
import { control, errors, renderForm } from "../support/render-form";

const SIZES = ["small", "large"] as const;
const secret = { widget: "password", sensitive: true };
const conditional = { ticket: { when: ({ values }) => values.urgent, requiredWhenShown: true } };

const json = (size) => ({
  required: ["unlock", "confirm", "size", "urgent"],
  properties: {
    unlock: { type: "string", format: "password", writeOnly: true },
    confirm: { const: "wipe" },
    seats: { type: "integer", default: 2 },
    size,
    urgent: { type: "boolean" },
  },
  if: { properties: { urgent: { const: true } } },
  then: { properties: { ticket: { type: "string" } }, required: ["ticket"] },
});

/** One intent in each library's own words. `fields` says what a library has no words for. */
const FORMS = {
  "Zod 4": [
    z.object({
      unlock: z.string().min(1).meta(secret),
      confirm: z.literal("wipe"),
      seats: z.int().default(2),
      size: z.enum(SIZES).nullable(),
      urgent: z.boolean(),
      ticket: z.string().optional(),
    }),
    conditional,
  ],
  "Zod 3": [
    fromZod3(
      z3.object({
        unlock: z3.string().min(1),
        confirm: z3.literal("wipe"),
        seats: z3.number().int().default(2),
        size: z3.enum(SIZES).nullable(),
        urgent: z3.boolean(),
        ticket: z3.string().optional(),
      }),
    ),
    { ...conditional, unlock: secret },
  ],
  Valibot: [
    fromValibot(
      v.object({
        unlock: v.pipe(v.string(), v.minLength(1), v.metadata(secret)),
        confirm: v.literal("wipe"),
        seats: v.optional(v.pipe(v.number(), v.integer()), 2),
        size: v.nullable(v.picklist(SIZES)),
        urgent: v.boolean(),
        ticket: v.optional(v.string()),
      }),
    ),
    conditional,
  ],
  Yup: [
    fromYup(
      yup.object({
        unlock: yup.string().required().meta(secret),
        confirm: yup.string().required().oneOf(["wipe"]),
        seats: yup.number().integer().default(2),
        size: yup.string().oneOf(SIZES).nullable().defined(),
        urgent: yup.boolean(),
        ticket: yup
          .string()
          .when("urgent", { is: true, then: (own) => own.required(), otherwise: (own) => own.strip() }),
      }),
    ),
  ],
  ArkType: [
    fromStandardSchema(
      type({
        unlock: "string > 0",
        confirm: "'wipe'",
        seats: "number.integer = 2",
        size: "'small' | 'large' | null",
        urgent: "boolean",
        "ticket?": "string",
      }),
    ),
    { ...conditional, unlock: secret },
  ],
  "JSON Schema": [fromJsonSchema(json({ enum: [...SIZES, null] }))],
  OpenAPI: [
    fromOpenApi(
      {
        paths: {
          "/": {
            post: {
              requestBody: { content: { json: { schema: json({ nullable: true, allOf: [{ enum: SIZES }] }) } } },
            },
          },
        },
      },
      "POST /",
    ),
  ],
};

/** Each control as "label: type = value", with a star if it is required. ArkType sorts its keys, so these are sorted. */
const controls = () =>
  [...document.querySelectorAll<HTMLInputElement>("input:not([type=hidden]), select")]
    .map(
      (each) =>
        `${each.labels[0].textContent}${each.ariaRequired ? "*" : ""}: ${each.type} = ${each.type === "checkbox" ? each.checked : each.value}`,
    )
    .sort();

describe.each(Object.entries(FORMS))("%s", (name, [schema, fields]) => {
  test("a secret, a confirmation, a default, a nullable choice and a conditional field give the same form", async () => {
    const { user, type, submit } = renderForm(schema, undefined, { fields, draft: { key: name } });
    expect(controls()).toEqual([
      "Confirm*: text = ",
      "Seats: text = 2",
      "Size (optional): select-one = ",
      "Unlock*: password = ",
      "Urgent: checkbox = false",
    ]);
    await user.click(control("Urgent"));
    expect(controls()).toContain("Ticket*: text = ");
    await submit();
    expect(errors().toSorted()).toEqual(["Confirm must be “wipe”", "Ticket is required", "Unlock is required"]);

    for (const [label, text] of Object.entries({ Unlock: "hunter2", Confirm: "wipe", Ticket: "Leak" }))
      await type(label, text);
    window.dispatchEvent(new Event("pagehide"));
    expect(localStorage.getItem(name)).toMatch(/^(?!.*hunter2).*Leak/);
    const data = { unlock: "hunter2", confirm: "wipe", seats: 2, size: null };
    expect(await submit()).toEqual({ ...data, urgent: true, ticket: "Leak" });
    await user.click(control("Urgent"));
    expect(await submit()).toEqual({ ...data, urgent: false });
  });
});
