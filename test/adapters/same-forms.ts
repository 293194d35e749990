import { type } from "arktype";
import { fromJsonSchema } from "schemaform/json-schema";
import { fromStandardSchema } from "schemaform/standard-schema";
import { fromValibot } from "schemaform/valibot";
import { fromYup } from "schemaform/yup";
import { fromZod3 } from "schemaform/zod3";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod/v3";

/*
 * The same forms, as each library writes them. A library that has no way to write one leaves it out.
 */

const isFree = async (name) => name !== "taken";

const zodTree = z.lazy(() => z.object({ name: z.string().min(1), children: z.array(zodTree) }));
const valibotTree = v.object({ name: v.pipe(v.string(), v.nonEmpty()), children: v.array(v.lazy(() => valibotTree)) });
const yupTree = yup.object({ name: yup.string().required(), children: yup.array(yup.lazy(() => yupTree)).required() });

const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const string = { type: "string" };

const each = (adapt, forms) => Object.fromEntries(Object.entries(forms).map(([name, schema]) => [name, adapt(schema)]));

export const LIBRARIES = {
  "Zod 3": each(fromZod3, {
    profile: z.object({
      email: z.string().email().describe("For receipts."),
      age: z.number().int().min(18).optional(),
      plan: z.enum(["free", "paid"]).default("free"),
      home: z.object({ city: z.string().min(2) }),
      pets: z.array(z.object({ name: z.string().min(1) })).max(2),
    }),
    payment: z.discriminatedUnion("method", [
      z.object({ method: z.literal("cash") }),
      z.object({ method: z.literal("invoice"), days: z.number() }),
    ]),
    tree: zodTree,
    rules: z
      .object({
        handle: z
          .string()
          .min(3, "Three or more")
          .refine(isFree, "In use")
          .transform((text) => text.toUpperCase()),
        from: z.date(),
        until: z.date(),
      })
      .refine(({ from, until }) => from < until, { path: ["until"], message: "Too early" }),
    upload: z.object({ scan: z.instanceof(File) }),
  }),
  Valibot: each(fromValibot, {
    profile: v.object({
      email: v.pipe(v.string(), v.email(), v.description("For receipts.")),
      age: v.optional(v.pipe(v.number(), v.integer(), v.minValue(18))),
      plan: v.optional(v.picklist(["free", "paid"]), "free"),
      home: v.object({ city: v.pipe(v.string(), v.minLength(2)) }),
      pets: v.pipe(v.array(v.object({ name: v.pipe(v.string(), v.nonEmpty()) })), v.maxLength(2)),
    }),
    payment: v.variant("method", [
      v.object({ method: v.literal("cash") }),
      v.object({ method: v.literal("invoice"), days: v.number() }),
    ]),
    tree: valibotTree,
    rules: v.pipeAsync(
      v.objectAsync({
        handle: v.pipeAsync(
          v.string(),
          v.minLength(3, "Three or more"),
          v.checkAsync(isFree, "In use"),
          v.toUpperCase(),
        ),
        from: v.date(),
        until: v.date(),
      }),
      v.forward(
        v.check(({ from, until }) => from < until, "Too early"),
        ["until"],
      ),
    ),
    upload: v.object({ scan: v.file() }),
  }),
  Yup: each(fromYup, {
    profile: yup.object({
      email: yup.string().email().required().meta({ description: "For receipts." }),
      age: yup.number().integer().min(18),
      plan: yup.string().oneOf(["free", "paid"]).default("free"),
      home: yup.object({ city: yup.string().min(2).required() }),
      pets: yup
        .array(yup.object({ name: yup.string().required() }))
        .max(2)
        .required(),
    }),
    tree: yupTree,
    rules: yup.object({
      handle: yup
        .string()
        .min(3, "Three or more")
        .required()
        .test("free", "In use", (name) => isFree(name?.toLowerCase()))
        .uppercase(),
      from: yup.date().required(),
      until: yup.date().required().min(yup.ref("from"), "Too early"),
    }),
    upload: yup.object({ scan: yup.mixed((value) => value instanceof File).required() }),
  }),
  ArkType: each(fromStandardSchema, {
    profile: type({
      email: type("string.email").describe("For receipts."),
      "age?": "number.integer >= 18",
      plan: "'free' | 'paid' = 'free'",
      home: { city: "string >= 2" },
      pets: type({ name: "string > 0" }).array().atMostLength(2),
    }),
    payment: type({ method: "'cash'" }).or({ method: "'invoice'", days: "number" }),
    tree: type.module({ tree: { name: "string > 0", children: "tree[]" } }).tree,
  }),
  "JSON Schema": each(fromJsonSchema, {
    profile: object(
      {
        email: { type: "string", format: "email", description: "For receipts." },
        age: { type: "integer", minimum: 18 },
        plan: { enum: ["free", "paid"], default: "free" },
        home: object({ city: { type: "string", minLength: 2 } }),
        pets: { type: "array", items: object({ name: string }), maxItems: 2 },
      },
      ["email", "home", "pets"],
    ),
    payment: {
      oneOf: [
        object({ method: { const: "cash" } }),
        object({ method: { const: "invoice" }, days: { type: "number" } }),
      ],
    },
    tree: object({ name: string, children: { type: "array", items: { $ref: "#" } } }),
  }),
};
