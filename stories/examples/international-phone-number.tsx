import { parsePhoneNumberFromString } from "libphonenumber-js";
import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  phone: z
    .string()
    .min(1)
    .transform((text, context) => {
      const phone = parsePhoneNumberFromString(text);
      if (!phone?.isValid()) context.addIssue("Enter a phone number with its country code, like +44 20 7946 0958");
      return phone?.number;
    }),
});

/** People type the number as they know it, and the app gets it in E.164. */
export function InternationalPhoneNumberForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
