// @vitest-environment node
import { toFormData } from "schemaform/core";
import { de } from "schemaform/locales";
import { formAction, parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";

const query = (text) => new URLSearchParams(text);
const request = (body, type?, headers?) =>
  new Request("http://127.0.0.1/", {
    method: "POST",
    body,
    duplex: "half",
    headers: { ...(type && { "content-type": type }), ...headers },
  });
const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const data = async (...args) => {
  const result = await parseSubmission(...args);
  return result.success ? result.data : result;
};

const person = z.object({ name: z.string().min(1), age: z.number().optional() });
const list = z.object({ rows: z.array(z.string()) });

describe("a form's post", () => {
  test("follows the browser's rules for blanks, numbers and checkboxes", async () => {
    const schema = z.object({
      text: z.string(),
      age: z.number().optional(),
      limit: z.number().nullable(),
      seats: z.number().default(2),
      price: z.number(),
      email: z.email(),
      on: z.boolean(),
      off: z.boolean().default(true),
      idiom: z.boolean(),
      days: z.array(z.literal([1, 2])),
      none: z.array(z.enum(["a"])).default(["a"]),
      notes: z.string(),
      ship: z.object({ city: z.string().min(1) }).optional(),
    });
    const posted =
      "text=&age=&limit=+&seats=&price=1,234.5&email=+a@example.com&on=on&idiom=false&idiom=true&days=1&days=2&notes=a%0D%0Ab&ship.city=";
    expect(await data(schema, query(posted))).toStrictEqual({
      text: "",
      limit: null,
      seats: 2,
      price: 1234.5,
      email: "a@example.com",
      on: true,
      off: false,
      idiom: true,
      days: [1, 2],
      none: [],
      notes: "a\nb",
    });
  });

  test("is read in the given locale, and refused in the given language", async () => {
    expect(await data(person, query("name=A&age=1.234,5"), { messages: de })).toEqual({ name: "A", age: 1234.5 });
    expect((await data(person, query("name=A&age=12.50"), { messages: de })).fieldErrors).toEqual({
      age: ["Age muss eine Zahl sein, z. B. 1.234,5"],
    });
  });

  test("may use brackets, gaps and keys as they are", async () => {
    const schema = z.object({
      rows: z.array(z.object({ n: z.number() })),
      tags: z.array(z.string()),
      "db.host": z.string(),
    });
    expect(await data(schema, query("rows[7][n]=2&rows[0][n]=1&tags[]=a&tags[]=b&db.host=h"))).toEqual({
      rows: [{ n: 1 }, { n: 2 }],
      tags: ["a", "b"],
      "db.host": "h",
    });
  });

  test("gives only the chosen branch, and no name that the schema lacks", async () => {
    const schema = z.discriminatedUnion("by", [
      z.strictObject({ by: z.literal("a"), x: z.string() }),
      z.looseObject({ by: z.literal("b") }),
    ]);
    expect(
      await data(schema, query("by=b&x=1&admin=true&__proto__.polluted=1&constructor.prototype.polluted=1")),
    ).toStrictEqual({ by: "b" });
    expect({}.polluted).toBeUndefined();
    expect((await data(schema, query("by=c"))).fieldErrors).toEqual({ by: ["By must be one of the listed options"] });
  });

  test("that repeats a name must agree with itself", async () => {
    expect(await data(person, query("name=A&name=A"))).toEqual({ name: "A" });
    expect(await data(person, query("name=A&name=B"))).toMatchObject({
      status: 422,
      fieldErrors: { name: [expect.any(String)] },
    });
  });

  test("has its files, and an empty file input is a blank", async () => {
    const schema = z.object({ photo: z.file().max(5), more: z.file().optional(), all: z.array(z.file()) });
    const body = toFormData(schema, { photo: new File(["abc"], "me.png"), all: [new File([""], "empty.txt")] });
    body.append("more", new File([], ""));
    const { photo, more, all } = await data(schema, request(body));
    expect([photo.name, await photo.text(), more, all[0].name]).toEqual(["me.png", "abc", undefined, "empty.txt"]);
  });

  test("cannot bring in an answer that a condition or a step hides", async () => {
    const schema = z.object({ on: z.boolean(), a: z.string().optional(), b: z.string().optional() });
    const when = ({ values }) => values.on;
    const options = {
      fields: { a: { when } },
      steps: [
        { title: "", fields: ["on", "a"] },
        { title: "", fields: ["b"], when },
      ],
    };
    expect(await data(schema, query("a=1&b=2"), options)).toStrictEqual({ on: false });
    expect(await data(schema, { on: true, a: "1", b: "2" }, options)).toEqual({ on: true, a: "1", b: "2" });
  });
});

test("a missing list gets no made-up rows", async () => {
  expect((await data(z.object({ rows: z.array(z.string()).min(1) }), {})).fieldErrors).toEqual({
    rows: ["Rows must have at least 1 item"],
  });
});

test("an async rule is asked once", async () => {
  const rule = vi.fn(() => true);
  await parseSubmission(z.object({ a: z.string().refine(async () => rule()) }), { a: "x" });
  expect(rule).toHaveBeenCalledOnce();
});

test("a refusal echoes the answers as JSON, without secrets", async () => {
  const schema = person.extend({
    password: z.string(),
    due: z.date(),
    rows: z.array(z.object({ cvc: z.string(), n: z.bigint() })),
  });
  expect(
    await parseSubmission(schema, query("name=&age=12k&password=s3cret&due=2026-05-04&rows.0.cvc=123&rows.0.n=7")),
  ).toStrictEqual({
    success: false,
    status: 422,
    fieldErrors: { name: ["Name is required"], age: ["Age must be a number, like 1,234.5"] },
    values: { name: "", age: "12k", due: "2026-05-04T00:00:00.000Z", rows: [{ n: "7" }] },
  });
});

describe("a request", () => {
  const json = '{"name":"Zoë"}';
  const multipart = '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nZoë\r\n--b--\r\n';

  test.each([
    ["JSON", json, "Application/JSON; charset=utf-8"],
    ["JSON with a byte-order mark", `\ufeff${json}`, JSON_TYPE],
    ["JSON in UTF-16", Buffer.from(`\ufeff${json}`, "utf16le"), JSON_TYPE],
    ["JSON in a declared code page", Buffer.from(json, "latin1"), `${JSON_TYPE}; charset=iso-8859-1`],
    ["a form with a byte-order mark", "\ufeffname=Zo%C3%AB&x=100%", FORM_TYPE],
    ["multipart with a byte-order mark", `\ufeff${multipart}`, "multipart/form-data; boundary=b"],
  ])("of %s is read", async (_, body, type) => {
    expect(await data(person, request(body, type))).toEqual({ name: "Zoë" });
  });

  test.each([
    ["{", JSON_TYPE, 400, /JSON/],
    ["", JSON_TYPE, 400, /JSON/],
    [Buffer.from(json, "latin1"), JSON_TYPE, 400, /UTF-8/],
    ["name=Zo%EB", FORM_TYPE, 400, /UTF-8/],
    [multipart.slice(0, -8), "multipart/form-data; boundary=b", 400, /multipart/],
    [multipart, "multipart/form-data", 400, /multipart/],
    ["sf~form={", FORM_TYPE, 400, /malformed/],
    ['sf~form={"locale":"no way"}', FORM_TYPE, 400, /malformed/],
    [json, "text/plain", 415, /content type/],
    ['"text"', JSON_TYPE, 422, /^This form is not accepted/],
  ])("%#: is refused with a status and the cause", async (body, type, status, message) => {
    expect(await parseSubmission(person, request(body, type))).toMatchObject({
      success: false,
      status,
      message: expect.stringMatching(message),
    });
  });
});

describe("limits", () => {
  const refused = (message) => ({ success: false, status: 413, message: expect.stringMatching(message) });
  const entries = (count) => Array.from({ length: count }, (_, i) => `rows.${i}=x`).join("&");

  test("a body that says it is too large is not read", async () => {
    const big = request("{}", JSON_TYPE, { "content-length": "20000000" });
    expect(await parseSubmission(person, big)).toEqual(refused(/10 MB/));
    expect(big.bodyUsed).toBe(false);
  });

  test("one that does not say is read no further than the limit", async () => {
    let sent = 0;
    const endless = new ReadableStream({
      pull: (stream) => (sent++ < 1000 ? stream.enqueue(new Uint8Array(1000)) : stream.close()),
    });
    expect(await parseSubmission(person, request(endless, JSON_TYPE), { maxBytes: 5000 })).toEqual(refused(/5 kB/));
    expect(sent).toBeLessThan(10);
  });

  test("10,000 entries pass, and one more does not", async () => {
    expect((await data(list, request(entries(10_000), FORM_TYPE))).rows).toHaveLength(10_000);
    expect((await data(list, request(toFormData(list, { rows: Array(10_000).fill("x") })))).rows).toHaveLength(10_000);
    expect(await data(list, request(entries(10_001), FORM_TYPE))).toEqual(refused(/entries.*10,000/));
  });

  test.each([
    ["a row number", query("rows.999999999=x"), {}, /rows.*10,000/],
    ["rows in JSON", { rows: ["a", "b", "c"] }, { maxRows: 2 }, /rows.*2/],
    ["repeated names", query("rows=a&rows=b&rows=c"), { maxRows: 2 }, /rows.*2/],
    ["a deep name", query(`${"a.".repeat(40)}a=1`), {}, /32 levels/],
    ["deep JSON", request("[".repeat(100_000) + "]".repeat(100_000), JSON_TYPE), {}, /32 levels/],
    ["a deep note", query(`sf~form={"exact":{"rows":[null,${"[".repeat(40)}${"]".repeat(40)}]}}`), {}, /32 levels/],
    [
      "files",
      toFormData(z.object({ f: z.file() }), { f: new File(["x".repeat(2000)], "f") }),
      { maxBytes: 1000 },
      /1 kB/,
    ],
  ])("%s", async (_, input, options, message) => {
    expect(await parseSubmission(list, input, options)).toEqual(refused(message));
  });
});

describe("formAction", () => {
  const body = toFormData(person, { name: "Ada" });

  test("hides a crash from the client, and reports it", async () => {
    const [onError, crash] = [vi.fn(), new Error("database password")];
    const result = await formAction(person, () => Promise.reject(crash), { onError })(undefined, body);
    expect(result).toEqual({ success: false, message: expect.stringMatching(/on our side/), values: { name: "Ada" } });
    expect(onError.mock.calls).toEqual([[crash]]);
  });

  test.each([
    Object.assign(new Error(), { digest: "NEXT_REDIRECT;push;/;307;" }),
    Response.redirect("http://127.0.0.1/"),
  ])("lets a redirect through", async (redirect) => {
    await expect(formAction(person, () => Promise.reject(redirect))(undefined, body)).rejects.toBe(redirect);
  });

  test("sends back the handler's refusal with the answers, and nothing else that it returns", async () => {
    const refusal = { success: false, fieldErrors: { name: ["Taken"] } };
    expect(await formAction(person, () => refusal)(undefined, body)).toEqual({ ...refusal, values: { name: "Ada" } });
    expect(await formAction(person, () => ({ id: 1, passwordHash: "x" }))(undefined, body)).toEqual({ success: true });
  });
});
