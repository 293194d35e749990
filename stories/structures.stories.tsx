import * as z from "zod";
import { Demo } from "./support/demo";
import { ownSource } from "./support/source";

/** The containers of a schema. They nest in any combination. */
export default { title: "Structures", tags: ["autodocs"], render: (args) => <Demo {...args} />, parameters: ownSource };

export const Objects = {
  args: {
    schema: z.object({
      title: z.string().min(1),
      venue: z.object({ city: z.string(), room: z.object({ floor: z.int(), seats: z.int() }) }),
    }),
  },
};

export const OptionalSection = {
  args: {
    schema: z.object({
      recipient: z.string().min(1),
      giftCard: z.object({ from: z.string().min(1), message: z.string() }).optional(),
    }),
  },
};

export const Intersection = {
  args: { schema: z.object({ title: z.string().min(1) }).and(z.object({ pages: z.int() })) },
};

export const Tuple = {
  args: {
    schema: z.object({
      position: z.tuple([z.number().meta({ title: "Latitude" }), z.number().meta({ title: "Longitude" })]),
    }),
  },
};

export const ListOfValues = {
  args: {
    schema: z.object({ links: z.array(z.url()).max(4) }),
    defaultValues: { links: ["https://example.com", "https://example.org"] },
    fields: { links: { itemLabel: "link" } },
  },
};

export const ListOfObjects = {
  args: {
    schema: z.object({ stops: z.array(z.object({ city: z.string().min(1), nights: z.int().default(2) })).min(2) }),
    fields: { stops: { itemLabel: "stop" }, "stops.*": { columns: 2 } },
  },
};

export const Records = {
  args: {
    schema: z.object({
      environment: z.record(z.string().uppercase(), z.string()),
      stock: z.record(z.enum(["small", "large"]), z.int()),
    }),
    defaultValues: { environment: { PORT: "8080", LOG_LEVEL: "info" } },
    fields: { environment: { itemLabel: "variable" }, stock: { columns: 2 } },
  },
};

export const SetAndMap = {
  args: {
    schema: z.object({
      ports: z.set(z.int()),
      discounts: z.map(z.int().meta({ title: "Quantity" }), z.number().meta({ title: "Percent" })),
    }),
    defaultValues: { ports: new Set([443]), discounts: new Map([[10, 5]]) },
  },
};

export const TaggedUnion = {
  args: {
    schema: z.object({
      payment: z.discriminatedUnion("method", [
        z
          .object({ method: z.literal("transfer"), holder: z.string().min(1), iban: z.iban() })
          .meta({ title: "Bank transfer" }),
        z.object({ method: z.literal("invoice"), holder: z.string().min(1), days: z.literal([14, 30]) }),
      ]),
      pet: z.discriminatedUnion("bringingAPet", [
        z.object({ bringingAPet: z.literal(true), species: z.string().min(1) }),
        z.object({ bringingAPet: z.literal(false) }),
      ]),
    }),
    defaultValues: { payment: { method: "transfer" } },
    fields: { "pet.bringingAPet": { label: "I am bringing a pet" } },
  },
};

export const PlainUnion = {
  args: {
    schema: z.object({
      reachMeBy: z.xor([z.object({ email: z.email() }), z.object({ phone: z.e164() })]),
      width: z.union([z.number(), z.literal("auto")]).describe("A number, or auto."),
    }),
    defaultValues: { reachMeBy: { email: "name@example.com" }, width: "auto" },
  },
};

const folder = z.object({
  title: z.string().min(1),
  get folders() {
    return z.array(folder).meta({ itemLabel: "folder" });
  },
});

export const Recursion = {
  args: {
    schema: folder,
    defaultValues: { title: "Home", folders: [{ title: "Photos", folders: [{ title: "2027" }] }] },
  },
};

/** Saved values of the wrong type are read where their meaning is plain, and otherwise shown with an error. */
export const ValuesThatDoNotFit = {
  args: {
    schema: z.object({
      title: z.string(),
      price: z.number(),
      start: z.date(),
      seats: z.int(),
      plan: z.enum(["free", "team"]),
    }),
    defaultValues: { title: null, price: "12.50", start: "2027-03-01T00:00:00Z", seats: "a few", plan: "legacy" },
  },
};

/** Rows are named from their list, and a row of one key is one line. */
export const RowsOfOneKey = {
  args: {
    schema: z.object({ redirectUrls: z.array(z.object({ value: z.url() })) }),
    defaultValues: { redirectUrls: [{ value: "https://example.com/done" }, { value: "https://example.org/done" }] },
  },
};

/** With no metadata: acronyms, masked keys, methods left as they are, and a phrase that has to be typed. */
export const GuessedFromNames = {
  args: {
    schema: z.object({
      smtpHost: z.string().min(1),
      apiKey: z.string().min(1),
      privateKey: z.string().optional(),
      method: z.enum(["GET", "PUT", "PATCH"]),
      expiry: z.union([z.object({ days: z.int() }), z.object({ never: z.literal(true) })]),
      confirmation: z.literal("replace the key").describe("Type “replace the key”."),
    }),
  },
};
