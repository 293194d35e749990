import * as z from "zod";

export const ROLES = ["viewer", "editor", "admin"];
export const PLANS = ["free", "team", "business"];

/** Eight fields of different kinds. Each is invalid while it is empty. */
export const mixedSchema = () =>
  z.object({
    name: z.string().min(1),
    email: z.email(),
    password: z.string().min(8),
    age: z.number().min(18),
    role: z.enum(ROLES),
    plan: z.enum(PLANS).meta({ widget: "radio" }),
    terms: z.literal(true),
    bio: z.string().min(10).meta({ widget: "textarea" }),
  });
