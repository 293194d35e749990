// @vitest-environment node
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import express from "express";
import Fastify from "fastify";
import multer from "multer";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toFormData } from "schemaform/core";
import { parseSubmission } from "schemaform/server";
import { afterAll, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { serve } from "../support/loopback";

const described = z.file().transform(async (file) => `${file.name} ${file.type} ${await file.text()}`);
const schema = z.object({
  title: z.string().min(1),
  news: z.boolean().default(true),
  tags: z.array(z.enum(["a", "b"])),
  at: z.tuple([z.number(), z.number()]).optional(),
  items: z.array(z.object({ price: z.number() })),
  scans: z.array(described),
  größen: z.record(z.string(), z.number()).optional(),
});
const input = { title: "Zoë", news: false, tags: ["b"], items: [{ price: 5 }, { price: 0.5 }], scans: [] };
const scan = new File(["abc"], "façade.txt", { type: "text/plain" });
const asMultipart = (query) =>
  [...new URLSearchParams(query)].reduce((body, entry) => (body.append(...entry), body), new FormData());
const DOTTED = "title=Zo%C3%AB&tags=b&items.0.price=5&items.1.price=0.5";
const BRACKETED = "title=Zo%C3%AB&tags[]=b&items[0][price]=5&items[1][price]=0.5&at[0]=1&at[1]=2";

const FORMS = [
  [{ body: toFormData(schema, { ...input, größen: { 東京: 1 } }) }, { data: { ...input, größen: { 東京: 1 } } }],
  [{ body: JSON.stringify(input), headers: { "content-type": "application/json" } }, { data: input }],
  [{ body: new URLSearchParams(DOTTED) }, { data: input }],
  [{ body: new URLSearchParams(BRACKETED) }, { data: { ...input, at: [1, 2] } }],
  [{ body: asMultipart(BRACKETED) }, { data: { ...input, at: [1, 2] } }],
  [{ body: new URLSearchParams(toFormData(schema, input)) }, { data: input }],
  [
    { body: toFormData(schema, { ...input, scans: [scan] }) },
    { data: { ...input, scans: ["façade.txt text/plain abc"] } },
  ],
  [
    { body: new URLSearchParams("title=&items.0.price=x") },
    { status: 422, fieldErrors: { title: [expect.any(String)], "items.0.price": [expect.any(String)] } },
  ],
  [{ body: new URLSearchParams("items.999999.price=1") }, { status: 413 }],
];

const uploads = mkdtempSync(join(tmpdir(), "schemaform-uploads-"));
afterAll(() => rmSync(uploads, { recursive: true }));

const onExpress = (parsers, pick = (request) => request) =>
  serve(
    express().post("/", ...parsers, async (request, response) =>
      response.json(await parseSubmission(schema, pick(request))),
    ),
  );
const usual = [express.json(), express.urlencoded()];

async function onFastify(prepare) {
  const app = Fastify({ forceCloseConnections: true });
  prepare(app);
  onTestFinished(() => app.close());
  return app.post("/", (request) => parseSubmission(schema, request)).listen({ host: "127.0.0.1", port: 0 });
}

test.each(
  Object.entries({
    Node: () =>
      serve(async (request, response) => response.end(JSON.stringify(await parseSubmission(schema, request)))),
    "Express with no parser": () => onExpress([]),
    "Express with json() and urlencoded()": () => onExpress(usual),
    "Express with extended urlencoded()": () => onExpress([express.urlencoded({ extended: true })]),
    "Express with raw()": () => onExpress([express.raw({ type: "*/*" })]),
    "Express with text()": () => onExpress([express.text({ type: "application/*" })]),
    "multer in memory": () => onExpress([...usual, multer().any()]),
    "multer on disk": () => onExpress([...usual, multer({ dest: uploads }).fields([{ name: "scans.0" }])]),
    "Fastify leaving forms unread": () =>
      onFastify((app) => app.addContentTypeParser("*", (_, __, done) => done(null))),
    "Fastify with its plugins": () => onFastify((app) => app.register(formbody).register(multipart)),
    "Fastify with files in the body": () =>
      onFastify((app) => app.register(formbody).register(multipart, { attachFieldsToBody: true })),
  }),
)("%s gives what a Request does", async (_, start) => {
  const url = await start();
  for (const [init, expected] of FORMS) {
    const direct = await parseSubmission(schema, new Request(url, { method: "POST", ...init }));
    expect(direct).toMatchObject(expected);
    expect(await (await fetch(url, { method: "POST", ...init })).json()).toEqual(direct);
  }
});

test("a bare request.body is read if it is whole, and otherwise refused with the remedy", async () => {
  const send = async (parsers, body) =>
    (await fetch(await onExpress(parsers, (request) => request.body), { method: "POST", body })).json();
  const refused = { success: false, status: 400, message: expect.stringMatching(/the request itself/) };
  expect(await send(usual, new URLSearchParams(DOTTED))).toEqual({ success: true, data: input });
  expect(await send(usual, toFormData(schema, input))).toEqual(refused);
  expect(await send([multer().any()], toFormData(schema, { ...input, scans: [scan] }))).toEqual(refused);
});

test("an unread body past the limit is refused, and the refusal arrives", async () => {
  const url = await serve(async (request, response) =>
    response.end(JSON.stringify(await parseSubmission(schema, request, { maxBytes: 1000 }))),
  );
  const body = new Blob([`title=${"x".repeat(5000)}`]).stream();
  const response = await fetch(url, {
    method: "POST",
    body,
    duplex: "half",
    headers: { "content-type": "application/x-www-form-urlencoded" },
  });
  expect(await response.json()).toMatchObject({ status: 413 });
});

test("text that a parser has cut short is refused", async () => {
  const url = await onFastify((app) =>
    app.register(multipart, { attachFieldsToBody: true, limits: { fieldSize: 100 } }),
  );
  const response = await fetch(url, { method: "POST", body: asMultipart(`title=${"x".repeat(200)}`) });
  expect(await response.json()).toMatchObject({ success: false, status: 413 });
});
