import { screen } from "@testing-library/react";
import { afterEach, expect, test } from "vitest";
import * as z from "zod";
import { control, errors, renderForm } from "../support/render-form";
import { withZod } from "../support/peers";

afterEach(() => z.config({ customError: undefined }));

async function errorFor(code, value, props?) {
  await renderForm(z.object({ code }), { code: value }, props).submit();
  return errors().join(" | ");
}

const file = (size, type = "text/plain") => new File(["x".repeat(size)], "a.txt", { type });

test.each([
  [z.string().min(8), "a", "Code must be at least 8 characters"],
  [z.string().max(1), "ab", "Code must be at most 1 character"],
  [z.string().length(4), "a", "Code must be exactly 4 characters"],
  [z.string().min(8), "", "Code is required"],
  [z.string().startsWith("A"), "b", "Code must start with “A”"],
  [z.string().endsWith("A"), "b", "Code must end with “A”"],
  [z.string().includes("A"), "b", "Code must include “A”"],
  [z.string().lowercase(), "A", "Code must have no capital letters"],
  [z.number().min(1900), 1, "Code must be at least 1900"],
  [z.number().min(10_000), 1, "Code must be at least 10,000"],
  [z.number().max(0.5), 1, "Code must be at most 0.5"],
  [z.number().positive(), 0, "Code must be more than 0"],
  [z.bigint().lt(5n), 5n, "Code must be less than 5"],
  [z.number().multipleOf(0.25), 0.1, "Code must be a multiple of 0.25"],
  [z.int(), 1.5, "Code must be a whole number"],
  [z.date().min(new Date("2026-03-01")), new Date(0), "Code must be March 1, 2026 or later"],
  [z.date().max(new Date("2026-03-01")), new Date("2027-01-01"), "Code must be March 1, 2026 or earlier"],
  [z.date().min(new Date("2026-03-01T10:00Z")), new Date("2026-03-01"), "Code must be after March 1, 2026"],
  [z.array(z.string()).min(2), ["a"], "Code must have at least 2 items"],
  [z.set(z.number()).max(1), new Set([1, 2]), "Code must have at most 1 item"],
  [z.array(z.enum(["a"])).min(1), [], "Choose at least one option for code"],
  [z.file().max(2 * 1024), file(3000), "Code must be no larger than 2 kB"],
  [z.file().mime(["image/png", "image/jpeg"]), file(1), "Code must be a PNG or JPEG file"],
  [z.array(z.file().max(1)), [file(2)], "a.txt must be no larger than 1 byte"],
  [z.email().or(z.literal("")), "a", "Code must be an email address, like name@example.com"],
  [z.union([z.number().max(5), z.literal("auto")]), 9, "Code must be at most 5"],
  [z.string().refine(() => false), "a", "Code is not accepted. Check it and try again"],
  ...withZod("xor", () => [
    [
      z.xor([z.object({ a: z.string() }), z.object({ a: z.string().min(1) })]),
      { a: "x" },
      expect.stringMatching(/more than one option/),
    ],
  ]),
])("%#: the message names the field and the fix", async (schema, value, message) => {
  expect(await errorFor(schema, value)).toEqual(message);
});

const FORMATS = {
  ...Object.fromEntries(
    "email url emoji uuid guid nanoid cuid cuid2 ulid xid ksuid ipv4 ipv6 cidrv4 cidrv6 mac base64 base64url e164 jwt hex hostname creditCard iban"
      .split(" ")
      .flatMap((name) => withZod(name, () => [[name, z[name]()]])),
  ),
  duration: z.iso.duration(),
  date: z.iso.date(),
  time: z.iso.time(),
  datetime: z.iso.datetime(),
  ...withZod("hash", () => ({ hash: z.hash("md5") })),
  regex: z.string().regex(/^\d{4}$/),
  template: z.templateLiteral([z.number(), "px"]),
  own: z.stringFormat("own", () => false),
};

test.each(Object.entries(FORMATS))(
  "the %s format is explained in plain words, by an example that passes",
  async (_, schema) => {
    const message = await errorFor(schema, "?!");
    expect(message).toMatch(/^Code /);
    expect(message).not.toMatch(/invalid|expected|undefined|string|[\\^$]/i);
    const example = /like (\S+)$/.exec(message)?.[1];
    if (example && !example.startsWith("xxx")) expect(schema.safeParse(example).error).toBeUndefined();
  },
);

test("the author's message wins, then the app's, then ours", async () => {
  z.config({ customError: (issue) => (issue.code === "too_small" ? "From the app" : undefined) });
  await renderForm(
    z.object({
      a: z.string().min(1, "From the author"),
      b: z.string().min(1),
      c: z.number(),
      d: z.number("A number, please"),
    }),
    { d: "x" },
  ).submit();
  expect(errors()).toEqual(["From the author", "From the app", "C is required", "A number, please"]);
});

test("a plain union reports the branch that was chosen", async () => {
  const { choose, type, submit } = renderForm(
    z.union([z.object({ email: z.email() }), z.object({ pin: z.string().length(4) })]),
  );
  await choose("Type", "PIN");
  await type("PIN", "1");
  await submit();
  expect(errors()).toEqual(["PIN must be exactly 4 characters"]);
  expect(screen.queryByRole("alert")).toBeNull();
});

test("an issue with no control goes to the nearest section, or to the top", async () => {
  const inner = z
    .object({ id: z.uuid(), name: z.string() })
    .refine(() => false, { path: ["nowhere", 3], error: "Lost" });
  await renderForm(z.object({ token: z.number(), inner }), undefined, {
    fields: { token: { hidden: true }, "inner.id": { hidden: true } },
  }).submit();
  expect(screen.getByRole("group", { name: "Inner" })).toHaveAccessibleDescription("Lost ID is required");
  expect(screen.getByRole("alert")).toHaveTextContent("Token is required");
});

test("messages are text, never markup", async () => {
  await errorFor(z.string().min(1, "<img src=x>"), "");
  expect(control("Code")).toHaveAccessibleDescription("<img src=x>");
  expect(document.querySelector("img")).toBeNull();
});
