import { verifyRecaptcha, type ParseOptions } from "schemaform/server";
import type * as z from "zod";
import { env, origin } from "./env";
import type { contact } from "./schemas";

const verify = (token: string) =>
  verifyRecaptcha(token, {
    secret: env.RECAPTCHA_SECRET,
    action: "contact",
    hostname: origin.hostname,
    verifyUrl: env.RECAPTCHA_VERIFY_URL,
  });

/** What the Server Action and the route handler share. */
export const contactOptions: ParseOptions<typeof contact> = { captcha: env.RECAPTCHA_SITE_KEY ? verify : undefined };

export function deliver(data: z.output<typeof contact>) {
  console.log(`Mail to the team: ${JSON.stringify(data)}`);
  return { success: true, message: `Thank you, ${data.name}. We will reply by email.` };
}
