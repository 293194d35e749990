// @vitest-environment node
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { betterAuth } from "better-auth";
import { memoryAdapter } from "better-auth/adapters/memory";
import { createAuthClient } from "better-auth/client";
import { toSubmitResult } from "schemaform/core";
import { de } from "schemaform/locales";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { en } from "../../src/messages/en";
import { serve } from "../support/loopback";

const failure = (message, fieldErrors?) => ({
  success: false,
  ...(message && { message }),
  ...(fieldErrors && { fieldErrors }),
});
const overTheWire = (value) => JSON.parse(JSON.stringify(value));

const schema = z
  .object({ message: z.string().min(1, "Empty"), rows: z.array(z.object({ errors: z.number().min(1, "Low") })) })
  .refine(() => false, "Whole");
const input = { message: "", rows: [{ errors: 1 }, { errors: 0 }] };
const { error } = schema.safeParse(input);
const nested = { message: ["Empty"], "rows.1.errors": ["Low"] };

describe.each([
  ["error", error, nested],
  ["issue list", error.issues, nested],
  ["flattened", z.flattenError(error), { message: ["Empty"], rows: ["Low"] }],
  ["formatted", z.formatError(error), nested],
  ["tree", z.treeifyError(error), nested],
])("Zod's %s", (_, shape, fieldErrors) => {
  test("bare, and through JSON", () => {
    expect(toSubmitResult(shape)).toEqual(failure("Whole", fieldErrors));
    expect(toSubmitResult(overTheWire(shape))).toEqual(failure("Whole", fieldErrors));
  });

  test.each(["errors", "error"])("under %s", async (key) => {
    expect(await toSubmitResult(Response.json({ [key]: shape }, { status: 422 }))).toEqual(
      failure("Whole", fieldErrors),
    );
  });
});

test.each([
  [{ email: "Taken", title: "Short" }, failure("", { email: ["Taken"], title: ["Short"] })],
  [{ error: { email: "Taken" } }, failure("", { email: ["Taken"] })],
  [
    { errors: { address: { city: ["Unknown"] }, message: "Short" } },
    failure("", { "address.city": ["Unknown"], message: ["Short"] }),
  ],
  [{ message: "Check these", errors: { "rows.0.n": ["Low"] } }, failure("Check these", { "rows.0.n": ["Low"] })],
  [[{ field: "email", message: "Taken" }], failure("", { email: ["Taken"] })],
  [{ errors: [{ path: "email", msg: "Taken", type: "field" }] }, failure("", { email: ["Taken"] })],
  [{ detail: [{ loc: ["body", "rows", 0], msg: "Low" }] }, failure("", { "rows.0": ["Low"] })],
  [
    {
      type: "about:blank",
      title: "Not valid",
      status: 422,
      errors: [{ pointer: "#/a~1b/0/caf%C3%A9", detail: "Low" }],
    },
    failure("Not valid", { "a/b.0.café": ["Low"] }),
  ],
  [
    { title: "Not valid", status: 400, "invalid-params": [{ name: "age", reason: "Low" }] },
    failure("Not valid", { age: ["Low"] }),
  ],
  [{ errors: [{ source: { pointer: "/data/attributes/name" }, detail: "Short" }] }, failure("", { name: ["Short"] })],
  [{ statusCode: 400, error: "Bad Request", message: "Closed today" }, failure("Closed today")],
  [{ code: "CLOSED", message: "Closed today", requestId: "1" }, failure("Closed today")],
  [{ non_field_errors: ["Closed today"] }, failure("Closed today")],
  [{ success: false }, failure(en.submitFailed)],
  [{ id: 7 }, { success: true }],
  [
    { success: true, message: "Done" },
    { success: true, message: "Done" },
  ],
])("%j", (body, expected) => {
  expect(toSubmitResult(body)).toEqual(expected);
});

test("a key named __proto__ stays a key", () => {
  expect(Object.keys(toSubmitResult(JSON.parse('{"errors":{"__proto__":["No"]}}')).fieldErrors)).toEqual(["__proto__"]);
});

test.each([
  ["a gateway's page", new Response("<html>Bad gateway</html>", { status: 502 }), en.serverFailed],
  [
    "a 500 with a stack",
    Response.json({ message: "x is undefined\n    at f (a.js:1:1)" }, { status: 500 }),
    en.serverFailed,
  ],
  [
    "a 404 page",
    new Response("<!DOCTYPE html><p>Not found", { status: 404, headers: { "content-type": "text/html" } }),
    en.submitFailed,
  ],
  ["plain text", new Response("Slow down", { status: 429 }), "Slow down"],
  ["a failed fetch", new TypeError("Failed to fetch"), en.networkFailed],
  ["a bug", new TypeError("Cannot read properties of undefined"), en.submitFailed],
  [
    "an error that Next.js has masked",
    Object.assign(new Error("An error occurred in the Server Components render."), { digest: "1" }),
    en.submitFailed,
  ],
  ["an error that the app wrote", new Error("That coupon has expired"), "That coupon has expired"],
])("%s", async (_, reply, message) => {
  expect(await toSubmitResult(reply)).toEqual(failure(message));
});

test("our sentences follow the pack", () => {
  expect(toSubmitResult(new TypeError("Load failed"), de).message).toBe(de.networkFailed);
});

test("tRPC's errors", async () => {
  const t = initTRPC.create();
  const throwing = (error) => t.procedure.mutation(() => Promise.reject(error));
  const router = t.router({
    check: t.procedure.input(schema).mutation(() => {}),
    refuse: throwing(new TRPCError({ code: "CONFLICT", message: "Taken" })),
    crash: throwing(new Error("secret")),
  });
  const clientOf = (url) => createTRPCClient({ links: [httpLink({ url })] });
  const client = clientOf(await serve(createHTTPHandler({ router })));
  const dropping = clientOf(await serve((request) => request.destroy()));

  expect(await client.check.mutate(input).catch(toSubmitResult)).toEqual(failure("Whole", nested));
  expect(await client.refuse.mutate().catch(toSubmitResult)).toEqual(failure("Taken"));
  expect(await client.crash.mutate().catch(toSubmitResult)).toEqual(failure(en.serverFailed));
  expect(await dropping.check.mutate().catch(toSubmitResult)).toEqual(failure(en.networkFailed));
});

test("Better Auth's errors, from its client and its server", async () => {
  const baseURL = "http://127.0.0.1";
  const auth = betterAuth({
    baseURL,
    secret: crypto.randomUUID(),
    database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
    emailAndPassword: { enabled: true },
    logger: { disabled: true },
    telemetry: { enabled: false },
  });
  const client = createAuthClient({
    baseURL,
    fetchOptions: { customFetchImpl: (url, init) => auth.handler(new Request(url, init)) },
  });
  const body = { name: "A", email: "a@example.com", password: "long enough" };

  expect(toSubmitResult(await client.signUp.email(body))).toEqual({ success: true });
  expect(toSubmitResult(await client.signUp.email({ ...body, email: "a" }))).toEqual(
    failure("", { email: [expect.stringMatching(/email/i)] }),
  );
  expect(toSubmitResult(await client.signIn.email({ ...body, password: "wrong" }))).toEqual(
    failure("Invalid email or password"),
  );
  expect(await auth.api.signUpEmail({ body }).catch(toSubmitResult)).toEqual(
    failure(expect.stringMatching(/already exists/)),
  );
});

test("a reply's own code and id are no errors of fields", () => {
  expect(toSubmitResult({ code: "E_DUP", requestId: "abc", email: "Taken" })).toEqual({
    success: false,
    fieldErrors: { email: ["Taken"] },
  });
});
