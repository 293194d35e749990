import * as z from "zod";

const optional = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => value || undefined, schema.optional());

const schema = z
  .object({
    PORT: z.coerce.number().int().default(3000),
    DATA_DIR: z.string().default(".data"),
    BETTER_AUTH_URL: optional(z.url()),
    BETTER_AUTH_SECRET: optional(z.string().min(32)),
    RECAPTCHA_SITE_KEY: optional(z.string()),
    RECAPTCHA_SECRET: optional(z.string()),
    RECAPTCHA_SCRIPT_URL: optional(z.url()),
    RECAPTCHA_VERIFY_URL: optional(z.url()),
  })
  .refine((env) => !env.RECAPTCHA_SITE_KEY === !env.RECAPTCHA_SECRET, {
    path: ["RECAPTCHA_SECRET"],
    error: "Set both reCAPTCHA keys, or neither",
  });

const parsed = schema.safeParse(process.env);
if (!parsed.success) throw new Error(`The environment is not right:\n${z.prettifyError(parsed.error)}`);

export const env = parsed.data;
export const origin = new URL(env.BETTER_AUTH_URL ?? `http://127.0.0.1:${env.PORT}`);
