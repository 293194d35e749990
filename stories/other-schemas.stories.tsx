import { fromJsonSchema } from "schemaform/json-schema";
import { fromValibot } from "schemaform/valibot";
import { fromYup } from "schemaform/yup";
import { fromZod3 } from "schemaform/zod3";
import * as v from "valibot";
import * as yup from "yup";
import * as z from "zod";
import { z as z3 } from "zod/v3";
import { Demo } from "./support/demo";
import { ownSource } from "./support/source";

/** Zod 4 describes the controls, and the original gives the verdict and the output. */
export default {
  title: "Other schemas",
  tags: ["autodocs"],
  render: (args) => <Demo {...args} />,
  parameters: ownSource,
};

export const Zod3 = {
  args: { schema: fromZod3(z3.object({ email: z3.string().email(), seats: z3.number().int().min(1).default(1) })) },
};

export const Valibot = {
  args: { schema: fromValibot(v.object({ email: v.pipe(v.string(), v.email()), arrival: v.optional(v.date()) })) },
};

export const Yup = {
  args: {
    schema: fromYup(
      yup.object({
        firm: yup.boolean().label("I am buying for a firm"),
        vat: yup.string().when("firm", { is: true, then: (own) => own.required("A firm needs a VAT number") }),
      }),
    ),
  },
};

export const JsonSchema = {
  name: "JSON Schema",
  args: {
    schema: fromJsonSchema({
      properties: { email: { format: "email" }, phone: { type: "string" } },
      anyOf: [{ required: ["email"] }, { required: ["phone"] }],
      dependentSchemas: { phone: { properties: { bestTime: { enum: ["morning", "evening"] } } } },
    }),
  },
};

export const JsonValue = {
  name: "A JSON value",
  args: { schema: z.object({ settings: z.json() }), defaultValues: { settings: { wide: true, columns: [1, 2] } } },
};
