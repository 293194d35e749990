import { parsePhoneNumberFromString } from "libphonenumber-js";
import * as z from "zod";
import { TranslatedForm } from "./examples/translated";
import translatedSource from "./examples/translated?raw";
import { Demo, example } from "./support/demo";
import { steps } from "./support/play";
import { ownSource } from "./support/source";

/** Each story ends in its error state. The toolbar switches language and direction, and errors on screen follow. */
export default { title: "Validation", render: (args) => <Demo {...args} />, parameters: ownSource };

export const Summary = {
  args: {
    schema: z.object({
      email: z.email(),
      age: z.int().min(18),
      plan: z.enum(["free", "team"]),
      topics: z.array(z.enum(["news", "offers"])).min(1),
      terms: z.literal(true),
    }),
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvasElement.querySelector("[type=submit]"));
    await canvas.findByRole("alert");
  },
};

export const RightToLeft = {
  args: {
    schema: z.object({
      name: z.string().min(2).meta({ title: "الاسم" }),
      price: z.number().meta({ title: "السعر", suffix: "ريال" }),
      notify: z.boolean().default(true).meta({ title: "التنبيهات", widget: "switch" }),
      links: z.array(z.url()).min(1).meta({ title: "الروابط" }),
    }),
  },
  globals: { language: "ar" },
  play: Summary.play,
};

async function isFree(username) {
  await new Promise((done) => setTimeout(done, 600));
  return !["admin", "root"].includes(username);
}

export const UsernameAvailability = {
  args: {
    schema: z.object({
      username: z.string().min(3).refine(isFree, "That username is taken").describe("“admin” and “root” are taken."),
      city: z.string(),
    }),
  },
  async play(context) {
    const { type, describes } = steps(context);
    await type("Username", "admin");
    await describes("Username", /is taken/);
  },
};

export const DateRange = {
  args: {
    schema: z
      .object({ checkIn: z.date(), checkOut: z.date(), guests: z.int() })
      .refine(({ checkIn, checkOut }) => checkOut > checkIn, {
        path: ["checkOut"],
        error: "Check out must be after check in",
      }),
    defaultValues: { checkIn: new Date("2027-03-08"), checkOut: new Date("2027-03-01") },
    fields: { "": { columns: 2 } },
  },
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes("Check out", /after check in/);
  },
};

export const RequiredIf = {
  args: {
    schema: z
      .object({ business: z.boolean().meta({ title: "I am buying for a business" }), vatNumber: z.string().optional() })
      .refine((data) => !data.business || data.vatNumber, {
        path: ["vatNumber"],
        error: "A business must give its VAT number",
      }),
    defaultValues: { business: true },
  },
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes(/VAT/, /must give/);
  },
};

export const UniqueRows = {
  args: {
    schema: z.object({
      invitations: z
        .array(z.object({ email: z.email(), role: z.enum(["viewer", "editor"]) }))
        .superRefine((rows, context) => {
          rows.forEach(({ email }, index) => {
            if (rows.findIndex((row) => row.email === email) < index)
              context.addIssue({ code: "custom", path: [index, "email"], message: "This address is already invited" });
          });
        }),
    }),
    defaultValues: { invitations: [{ email: "a@example.com" }, {}] },
    fields: { "invitations.*": { columns: 2 } },
  },
  async play(context) {
    const { type, describes } = steps(context);
    await type("Email", "a@example.com{Tab}", 1);
    await describes("Email", /already invited/, 1);
  },
};

function isAdult(born) {
  const today = new Date();
  return (
    Date.UTC(born.getUTCFullYear() + 18, born.getUTCMonth(), born.getUTCDate()) <=
    Date.UTC(today.getFullYear(), today.getMonth(), today.getDate())
  );
}

export const DateOfBirth = {
  args: {
    schema: z.object({ dateOfBirth: z.date().refine(isAdult, "You must be 18 or over") }),
    defaultValues: { dateOfBirth: new Date(Date.UTC(new Date().getFullYear() - 16, 0, 1)) },
    fields: { dateOfBirth: { autoComplete: "bday" } },
  },
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes("Date of birth", /18 or over/);
  },
};

/** People type the number as they know it, and the app gets it in E.164. */
export const InternationalPhoneNumber = {
  args: {
    schema: z.object({
      phone: z
        .string()
        .min(1)
        .transform((text, context) => {
          const phone = parsePhoneNumberFromString(text);
          if (!phone?.isValid()) context.addIssue("Enter a phone number with its country code, like +44 20 7946 0958");
          return phone?.number;
        }),
    }),
  },
  async play(context) {
    const { type, describes } = steps(context);
    await type("Phone", "020 7946{Tab}");
    await describes("Phone", /country code/);
  },
};

export const MessageKeys = example(TranslatedForm, translatedSource, async (context) => {
  const { type, press, describes } = steps(context);
  await type("Nickname", "a");
  await type("Price", "12.5{Tab}");
  await press("Deutsch");
  await describes("Spitzname", "Spitzname braucht mindestens 3 Buchstaben");
  await describes("Preis", "Preis muss mindestens 1000,5 sein");
});
