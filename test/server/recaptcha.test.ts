// @vitest-environment node
import { text } from "node:stream/consumers";
import { parseSubmission, verifyRecaptcha } from "schemaform/server";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { serve } from "../support/loopback";

const GOOD = {
  success: true,
  score: 0.9,
  action: "contact",
  hostname: "example.com",
  challenge_ts: "2026-01-01T00:00:00Z",
};

/** Answers as `siteverify` is documented to: it checks the secret, and takes each token once. */
async function standIn(reply = GOOD) {
  const used = new Set();
  const verifyUrl = await serve(async (request, response) => {
    const { secret, response: token } = Object.fromEntries(new URLSearchParams(await text(request)));
    const fault = secret !== "secret" ? "invalid-input-secret" : used.has(token) && "timeout-or-duplicate";
    used.add(token);
    response.end(JSON.stringify(fault ? { success: false, "error-codes": [fault] } : reply));
  });
  return { secret: "secret", action: "contact", hostname: "example.com", verifyUrl };
}

test("a good token passes once", async () => {
  const options = await standIn();
  expect(await verifyRecaptcha("a&secret=x", options)).toEqual({ success: true, score: 0.9 });
  expect(await verifyRecaptcha("a&secret=x", options)).toEqual({ success: false, reason: "rejected" });
});

test.each([
  ["no-secret", {}, { secret: undefined }],
  ["rejected", {}, { secret: "wrong" }],
  ["score", { score: 0.4 }, {}],
  ["score", { score: undefined }, {}],
  ["score", {}, { minScore: 0.95 }],
  ["action", { action: "login" }, {}],
  ["hostname", { hostname: "example.org" }, {}],
])("refuses for %s: %j %j", async (reason, reply, options) => {
  expect(await verifyRecaptcha("t", { ...(await standIn({ ...GOOD, ...reply })), ...options })).toEqual({
    success: false,
    reason,
  });
});

test.each([
  ["hangs", () => {}],
  ["drops the connection", (request) => request.destroy()],
  ["fails", (_, response) => response.writeHead(500).end(JSON.stringify(GOOD))],
  ["sends a page", (_, response) => response.end("<html>")],
])("fails closed when the service %s", async (_, handler) => {
  expect(
    await verifyRecaptcha("t", {
      secret: "secret",
      action: "contact",
      timeoutMs: 200,
      verifyUrl: await serve(handler),
    }),
  ).toEqual({ success: false, reason: "unreachable" });
});

test("parseSubmission checks the token before any rule runs, and keeps it out of the data", async () => {
  const options = await standIn();
  const rule = vi.fn(() => true);
  const parse = (body) =>
    parseSubmission(z.strictObject({ name: z.string().refine(rule) }), body, {
      captcha: (token) => verifyRecaptcha(token, options),
    });
  expect(await parse({ name: "Ada" })).toMatchObject({ status: 403, values: { name: "Ada" } });
  expect(rule).not.toHaveBeenCalled();
  expect(await parse({ name: "Ada", "g-recaptcha-response": "1" })).toEqual({ success: true, data: { name: "Ada" } });
  expect(await parse(new URLSearchParams("name=Ada&g-recaptcha-response=2"))).toEqual({
    success: true,
    data: { name: "Ada" },
  });
});
