// @vitest-environment node
import { Hono } from "hono";
import { toFormData } from "schemaform/core";
import { formAction, parseSubmission } from "schemaform/server";
import { expect, test, vi } from "vitest";
import * as z from "zod";

const schema = z.object({ city: z.string().min(1), days: z.array(z.enum(["sat", "sun"])) });
const trip = { city: "Köln", days: ["sat"] };
const json = (body) => ({ body: JSON.stringify(body), headers: { "content-type": "application/json" } });
const query = () => ({ body: new URLSearchParams("city=Köln&days=sat") });

async function send(pick, init) {
  const app = new Hono().post("/", async (c) => c.json(await parseSubmission(schema, (await pick(c)).input)));
  return (await app.request("/", { method: "POST", ...init })).json();
}

test.each([
  ["c.req", (c) => c.req],
  ["c.req.raw", (c) => c.req.raw],
  ["the context", (c) => c],
])("%s is read, as JSON and as a form", async (_, pick) => {
  const given = (c) => ({ input: pick(c) });
  for (const init of [json(trip), query(), { body: toFormData(schema, trip) }])
    expect(await send(given, init)).toEqual({ success: true, data: trip });
  expect(await send(given, json({ days: [] }))).toMatchObject({
    status: 422,
    fieldErrors: { city: ["City is required"] },
  });
});

test.each([
  ["json", json(trip)],
  ["formData", query()],
  ["parseBody", query()],
])("what c.req.%s() gives is read", async (method, init) => {
  expect(await send(async (c) => ({ input: await c.req[method]() }), init)).toEqual({ success: true, data: trip });
});

test.each([
  ["a request that has been read", async (c) => (await c.req.json(), { input: c.req }), /already been read/],
  ["a body that was not awaited", (c) => ({ input: c.req.json() }), /await/],
  ["a method that was not called", (c) => ({ input: c.req.json }), /takes a request/],
  ["the headers", (c) => ({ input: c.req.raw.headers }), /takes a request/],
  ["an object around the form data", () => ({ input: { body: new FormData() } }), /takes a request/],
])("%s gets a 400 that names the remedy", async (_, pick, message) => {
  expect(await send(pick, json(trip))).toEqual({
    success: false,
    status: 400,
    message: expect.stringMatching(message),
  });
});

test("formAction reads a router's arguments, and hands on the form data", async () => {
  const handler = vi.fn();
  const request = new Request("http://127.0.0.1/", { method: "POST", ...query() });
  expect(await formAction(schema, handler)({ request, params: {} })).toEqual({ success: true });
  const [data, { formData }] = handler.mock.lastCall;
  expect([data, formData.get("city")]).toEqual([trip, "Köln"]);
});
