const address = {
  type: "object",
  required: ["street", "city"],
  properties: { street: { type: "string", minLength: 1 }, city: { type: "string", minLength: 1 } },
};

const operation = (operationId, name) => ({
  operationId,
  requestBody: { content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } } },
});

const ZOD = `import { formRegistry } from "schemaform/core";
import * as z from "zod";

const plans = ["starter", "team"] as const;

export const schema = z.object({
  email: z.email().describe("For the receipt."),
  plan: z.enum(plans).register(formRegistry, { widget: "toggle" }),
  seats: z.int().min(2).optional(),
});

export const fields = {
  seats: { when: ({ values }) => values.plan === "team" },
};
`;

const YAML = `required: [name]
properties:
  name: { type: string }
  cardNumber: { type: string }
dependentSchemas:
  cardNumber:
    required: [billingAddress]
    properties:
      billingAddress: { type: string }
`;

const PRISMA = `model Post {
  id        Int      @id @default(autoincrement())
  title     String   @db.VarChar(80)
  /// Shown in search results.
  summary   String?  @db.Text
  status    Status   @default(DRAFT)
  tags      String[]
  updatedAt DateTime @updatedAt
}

enum Status {
  DRAFT
  PUBLISHED
}
`;

const EXAMPLES = {
  "Sample: an event": {
    title: "Spring meetup",
    contact: "events@example.com",
    day: "2027-04-15",
    seats: 40,
    online: false,
    talks: [{ topic: "Forms" }, { topic: "Types", slides: "https://example.com/types" }],
  },
  "Zod: a subscription": ZOD,
  "Sample: rows that differ": {
    alerts: [
      { type: "email", to: "ops@example.com", digest: true },
      { type: "webhook", url: "https://example.com/hook", retries: 3 },
    ],
  },
  "JSON Schema: an order": {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    required: ["email", "delivery"],
    properties: {
      email: { type: "string", format: "email", description: "For the receipt." },
      quantity: { type: "integer", minimum: 1, default: 1 },
      delivery: {
        oneOf: [
          {
            title: "Collect it",
            type: "object",
            required: ["method", "day"],
            properties: { method: { const: "collect" }, day: { type: "string", format: "date" } },
          },
          {
            title: "By post",
            type: "object",
            required: ["method", "address"],
            properties: { method: { const: "post" }, address: { $ref: "#/$defs/address" } },
          },
        ],
      },
    },
    $defs: { address },
  },
  "JSON Schema: conditions, in YAML": YAML,
  "Prisma: a post": PRISMA,
  "OpenAPI: a customer": {
    openapi: "3.0.3",
    paths: {
      "/customers": { post: operation("addCustomer", "Customer") },
      "/customers/{id}/address": { put: operation("moveCustomer", "Address") },
    },
    components: {
      schemas: {
        Customer: {
          type: "object",
          required: ["name", "tier", "discount"],
          properties: {
            name: { type: "string", minLength: 1 },
            tier: { type: "string", enum: ["free", "team", "enterprise"] },
            discount: { type: "number", nullable: true, maximum: 50, suffix: "%" },
            address: { $ref: "#/components/schemas/Address" },
          },
        },
        Address: address,
      },
    },
  },
};

export const examples = Object.entries(EXAMPLES).map(([name, json]) => ({
  name,
  text: typeof json === "string" ? json : JSON.stringify(json, null, 2),
}));
