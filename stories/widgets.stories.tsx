import * as z from "zod";
import { Demo } from "./support/demo";
import { steps } from "./support/play";
import { ownSource } from "./support/source";

/** Each widget, on the schemas that choose it or with `widget` naming it. */
export default { title: "Widgets", tags: ["autodocs"], render: (args) => <Demo {...args} />, parameters: ownSource };

export const Text = {
  args: {
    schema: z.object({
      firstName: z.string().min(1),
      email: z.email(),
      handle: z.string().optional(),
      plan: z.string(),
      account: z.string(),
    }),
    defaultValues: { plan: "Team", account: "acct_1042" },
    fields: {
      email: { placeholder: "name@example.com" },
      handle: { prefix: "@" },
      plan: { disabled: true },
      account: { readOnly: true },
    },
  },
};

export const Textarea = {
  args: {
    schema: z.object({ bio: z.string().max(160).describe("Shown on your profile."), notes: z.string().optional() }),
  },
};

export const Password = { args: { schema: z.object({ password: z.string().min(8) }) } };

export const Numbers = {
  name: "Number",
  args: {
    schema: z.object({
      price: z.number().min(0),
      weight: z.number().optional(),
      seats: z.int().default(1),
      serial: z.bigint().nullable(),
    }),
    fields: { price: { prefix: "$" }, weight: { suffix: "kg" } },
  },
};

export const Slider = {
  args: {
    schema: z.object({ volume: z.int().min(0).max(100).default(40), rating: z.int().min(1).max(5).optional() }),
    fields: { volume: { widget: "slider", suffix: "%" }, rating: { widget: "slider" } },
  },
};

export const Checkbox = {
  args: {
    schema: z.object({
      updates: z.boolean().default(true).meta({ title: "Email me updates", description: "About one a month." }),
      terms: z.literal(true).meta({ title: "I accept the terms" }),
    }),
  },
};

export const Switch = {
  args: {
    schema: z.object({ autoSave: z.boolean().default(true), betaFeatures: z.boolean() }),
    fields: { autoSave: { widget: "switch" }, betaFeatures: { widget: "switch" } },
  },
};

export const Select = {
  args: {
    schema: z.object({
      status: z.enum(["draft", "in_review", "published"]),
      keepFor: z.literal([7, 30, 90]).optional(),
      insured: z.boolean().nullable(),
      office: z.string().min(1),
    }),
    fields: {
      keepFor: { label: "Days to keep" },
      office: {
        options: [
          { value: "osl", label: "Oslo", group: "Europe" },
          { value: "ber", label: "Berlin (full)", group: "Europe", disabled: true },
          { value: "lim", label: "Lima", group: "Americas" },
        ],
      },
    },
  },
};

export const Radio = {
  args: {
    schema: z.object({
      delivery: z.enum(["standard", "express"]).default("standard").describe("Express arrives the next day."),
      wrapping: z.enum(["paper", "box"]).optional(),
    }),
    fields: { delivery: { widget: "radio" }, wrapping: { widget: "radio" } },
  },
};

export const Checkboxes = {
  args: {
    schema: z.object({
      topics: z
        .array(z.enum(["news", "offers", "events"]))
        .min(1)
        .describe("Pick at least one."),
    }),
  },
};

export const Tags = {
  args: {
    schema: z.object({ keywords: z.array(z.string().max(20)).max(5) }),
    defaultValues: { keywords: ["forms", "zod"] },
    fields: { keywords: { widget: "tags" } },
  },
};

export const Dates = {
  name: "Date",
  args: {
    schema: z.object({ start: z.date(), end: z.iso.date().optional() }),
    defaultValues: { start: new Date("2027-03-01") },
  },
};

export const Time = { args: { schema: z.object({ opens: z.iso.time() }) } };

export const Datetime = {
  args: {
    schema: z.object({ meeting: z.iso.datetime({ offset: true }).describe("Oslo time.") }),
    timeZone: "Europe/Oslo",
  },
};

export const Files = {
  name: "File",
  args: {
    schema: z.object({
      photo: z.file().max(2_000_000).mime(["image/png", "image/jpeg"]).describe("PNG or JPEG, up to 2 MB."),
      attachments: z.array(z.file()),
    }),
    defaultValues: { attachments: [new File(["x".repeat(48_200)], "floor-plan.pdf")] },
  },
};

export const Color = {
  args: {
    schema: z.object({ brand: z.string().default("#2563eb"), highlight: z.string().optional() }),
    fields: { brand: { widget: "color" }, highlight: { widget: "color" } },
  },
};

const zones = Intl.supportedValuesOf("timeZone").map((zone) => ({
  value: zone,
  label: zone.split("/").at(-1).replaceAll("_", " "),
  group: zone.split("/")[0],
}));

export const Combobox = {
  args: {
    schema: z.object({
      languages: z.array(z.enum(["arabic", "english", "french", "german", "spanish"])),
      part: z.string().optional(),
      timeZone: z.string().min(1),
    }),
    defaultValues: { languages: ["english", "french"] },
    fields: {
      languages: { widget: "combobox" },
      part: {
        widget: "combobox",
        helpText: "One of 10,000.",
        options: Array.from({ length: 10_000 }, (_, i) => `P-${10_000 + i}`),
      },
      timeZone: { widget: "combobox", options: zones },
    },
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole("combobox", { name: /Languages/ }, { timeout: 5000 }), "an");
  },
};

export const OneTimeCode = {
  args: { schema: z.object({ code: z.string().length(6) }), fields: { code: { widget: "otp" } } },
};

export const Toggle = {
  args: {
    schema: z.object({ billing: z.enum(["monthly", "yearly"]), size: z.enum(["small", "large"]).optional() }),
    defaultValues: { billing: "yearly" },
    fields: { billing: { widget: "toggle" }, size: { widget: "toggle" } },
  },
};

export const Calendar = {
  args: {
    schema: z.object({ deadline: z.date().min(new Date("2030-03-05")) }),
    defaultValues: { deadline: new Date("2030-03-12") },
    fields: { deadline: { widget: "calendar" } },
  },
  play: (context) => steps(context).press(/calendar/),
};

export const DateRange = {
  args: {
    schema: z.object({ holiday: z.object({ from: z.iso.date(), to: z.iso.date() }).optional() }),
    defaultValues: { holiday: { from: "2030-03-12", to: "2030-03-20" } },
    fields: { holiday: { widget: "dateRange" } },
  },
  play: (context) => steps(context).press(/calendar/),
};
