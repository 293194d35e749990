import { act, cleanup, fireEvent, screen, waitFor } from "@testing-library/react";
import { useEffect } from "react";
import { useFormContext } from "react-hook-form";
import { SchemaFields } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, deferred, pause, renderForm } from "../support/render-form";
import version1 from "./samples/draft-v1.json";
import version2 from "./samples/draft-v2.json";

const post = z.object({ title: z.string(), body: z.string() });
const open = (schema = post, values?, props?) => renderForm(schema, values, { draft: { key: "k" }, ...props });
const stored = () => localStorage.getItem("k");
const leavePage = () => fireEvent(window, new Event("pagehide"));

async function leaveDraft(title = "Hello") {
  await open().type("Title", title);
  cleanup();
}

test.each([version1, version2])("a draft in format version $version opens whole", async (sample) => {
  localStorage.setItem("k", JSON.stringify(sample));
  const pay = z.discriminatedUnion("by", [
    z.object({ by: z.literal("invoice"), days: z.number() }),
    z.object({ by: z.literal("cash") }),
  ]);
  const schema = z.object({
    title: z.string(),
    price: z.number(),
    seats: z.number(),
    serial: z.bigint(),
    due: z.date(),
    nickname: z.string().nullish(),
    limit: z.number().optional(),
    gift: z.object({ to: z.string() }).optional(),
    rows: z.array(z.looseObject({ id: z.number(), n: z.number() })),
    env: z.record(z.string(), z.string()),
    pay: z.object({}).and(pay),
  });
  const saved = {
    nickname: "Al",
    limit: 3,
    gift: { to: "Bo" },
    rows: [
      { id: 1, n: 1 },
      { id: 2, n: 2, kept: true },
    ],
  };
  const { choose, type, submit } = open(schema, saved, {
    steps: [
      { title: "One", fields: ["title"] },
      { title: "Two", fields: [] },
    ],
  });
  expect(screen.getByRole("heading")).toHaveTextContent("Two");
  expect([control("Price").value, control("Seats").value]).toEqual(["1.50", "12k"]);
  await choose("By", "Invoice");
  expect(control("Days")).toHaveValue("30");
  await choose("By", "Cash");
  await type("Seats", "12");
  expect(await submit()).toStrictEqual({
    title: "Hello",
    price: 1.5,
    seats: 12,
    serial: 9007199254740993n,
    due: new Date("2026-05-04"),
    nickname: null,
    rows: [
      { id: 2, n: 5, kept: true },
      { id: 3, n: 0, origin: "import" },
    ],
    env: { "app.port": "80" },
    pay: { by: "cash" },
  });
});

test("it is saved after a pause, and at once when the page is left, but never for an untouched form", async () => {
  const { type } = open(post, { title: "Saved" });
  leavePage();
  expect(stored()).toBeNull();
  await type("Title", "One");
  await waitFor(() => expect(stored()).toContain("One"));
  await type("Title", "Two");
  leavePage();
  expect(stored()).toContain("Two");
});

test("it returns with a notice, over fresh values, and can be discarded", async () => {
  await leaveDraft();
  const { press, rerender } = open();
  rerender({ values: { title: "Theirs", body: "Fresh" } });
  expect(boxes()).toEqual(["Hello", "Fresh"]);
  expect(screen.getByText("Your draft was restored.")).toBeVisible();
  await press("Discard draft");
  expect(boxes()).toEqual(["Theirs", "Fresh"]);
  expect(document.activeElement).not.toBe(document.body);
  expect(stored()).toBeNull();
});

test("it outlives a reset that loads the record", async () => {
  await leaveDraft();
  function Load() {
    const { reset } = useFormContext();
    useEffect(() => reset({ title: "Theirs", body: "Fresh" }), [reset]);
    return <SchemaFields />;
  }
  open(post, undefined, { children: <Load /> });
  expect(boxes()).toEqual(["Hello", "Fresh"]);
});

test("a failed submit keeps it and a successful one removes it, even if the form has gone by then", async () => {
  const reply = deferred();
  const { type, submit, press } = open(post, undefined, {
    onSubmit: vi.fn().mockResolvedValueOnce({ success: false }).mockReturnValue(reply),
  });
  await type("Title", "Hello");
  await submit();
  leavePage();
  expect(stored()).toContain("Hello");
  await press("Submit");
  cleanup();
  await pause();
  reply.resolve();
  await pause();
  expect(stored()).toBeNull();
});

test("secrets and files are never stored", async () => {
  const schema = z.object({
    newPassword: z.string(),
    pan: z.creditCard?.() ?? z.string().meta({ autoComplete: "cc-number" }),
    cvc: z.number(),
    card: z.object({ number: z.string() }),
    ssn: z.string(),
    pin: z.string(),
    photo: z.file(),
    env: z.record(z.string(), z.string()),
    title: z.string(),
  });
  const { user, type } = open(
    schema,
    { env: { DB_PASSWORD: "" } },
    { fields: { ssn: { sensitive: true }, pin: { widget: "password" } } },
  );
  for (const label of ["New password", "Pan", "CVC", "Number", "SSN", "PIN", "Value 1"]) await type(label, "424242");
  await user.upload(control("Photo"), new File(["x"], "424242.png"));
  await type("Title", "Hello");
  leavePage();
  expect(stored()).toContain("Hello");
  expect(stored()).not.toContain("424242");
});

test("after a schema change, what still fits returns", async () => {
  const { type, choose } = open(
    z.object({
      a: z.string(),
      b: z.string(),
      gone: z.string(),
      plan: z.enum(["old"]),
      list: z.string(),
      kept: z.string(),
    }),
  );
  for (const [label, text] of [
    ["A", "12"],
    ["B", "words"],
    ["Gone", "x"],
    ["List", "x"],
    ["Kept", "yes"],
  ])
    await type(label, text);
  await choose("Plan", "Old");
  cleanup();
  const { submit } = open(
    z.strictObject({
      a: z.number(),
      b: z.boolean(),
      plan: z.enum(["new"]).optional(),
      list: z.array(z.string()),
      kept: z.string(),
    }),
  );
  expect(await submit()).toEqual({ a: 12, b: false, list: [], kept: "yes" });
});

test("one that is older than maxAge is dropped", async () => {
  await leaveDraft();
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2000);
  open(post, undefined, { draft: { key: "k", maxAge: 1000 } });
  expect([boxes(), stored()]).toEqual([["", ""], null]);
});

test("another key is another record", async () => {
  const { type, rerender } = open();
  await type("Title", "First");
  rerender({ draft: { key: "other" } });
  expect(control("Title")).toHaveValue("");
  rerender({ draft: { key: "k" } });
  expect(control("Title")).toHaveValue("First");
});

describe("the form works, and says that it is not saving", () => {
  const refuse = () => {
    throw new DOMException("", "QuotaExceededError");
  };

  test.each([
    ["full", { getItem: () => null, setItem: refuse, removeItem() {} }],
    ["blocked", { getItem: refuse, setItem: refuse, removeItem: refuse }],
    ["rejecting", { getItem: async () => null, setItem: async () => refuse(), removeItem: async () => refuse() }],
  ])("with %s storage", async (_, storage) => {
    const { type, submit } = open(post, undefined, { draft: { key: "k", storage } });
    await type("Title", "Hello");
    await screen.findByText(/not saving/);
    expect(await submit()).toEqual({ title: "Hello", body: "" });
  });

  test.each([
    "{",
    "null",
    '{"version":1}',
    '{"version":1,"savedAt":0,"root":{"fields":{"title":{"value":{"$":"?"}}}}}',
  ])("with the corrupt draft %s, until it is discarded", async (corrupt) => {
    localStorage.setItem("k", corrupt);
    const { type, press } = open();
    await type("Title", "Hello");
    expect(screen.getByText(/not saving/)).toBeVisible();
    await press("Discard draft");
    leavePage();
    expect(control("Title")).toHaveValue("Hello");
    expect(stored()).toContain("Hello");
  });

  test("with a draft in a newer format, which is left untouched", async () => {
    localStorage.setItem("k", '{"version":3}');
    const { type, submit } = open();
    await type("Title", "Hello");
    leavePage();
    expect(screen.getByText(/not saving/)).toBeVisible();
    await submit();
    expect(stored()).toBe('{"version":3}');
  });
});

test("two tabs on one key keep what each typed", async () => {
  const other = open();
  await other.type("Title", "Theirs");
  await other.type("Body", "Their body");
  cleanup();
  const newValue = stored();
  localStorage.clear();

  await open().type("Title", "Mine");
  fireEvent(window, new StorageEvent("storage", { key: "k", newValue, storageArea: localStorage }));
  expect(boxes()).toEqual(["Mine", "Their body"]);
  expect(screen.getByText(/another tab/)).toBeVisible();
});

test("an async store that answers late overwrites nothing, and is not overwritten first", async () => {
  const form = open();
  await form.type("Title", "Old");
  await form.type("Body", "Old body");
  cleanup();
  const reply = deferred();
  const storage = { getItem: () => reply, setItem: vi.fn(async () => {}), removeItem() {} };
  await open(post, undefined, { draft: { key: "k", storage } }).type("Title", "New");
  leavePage();
  expect(storage.setItem).not.toHaveBeenCalled();
  await act(async () => reply.resolve(stored()));
  expect(boxes()).toEqual(["New", "Old body"]);
  await waitFor(() => expect(storage.setItem.mock.lastCall[1]).toMatch(/New.*Old body/));
});

test("`confirm` beside a password is masked and never stored, and beside anything else is plain text", async () => {
  const schema = z.object({ password: z.string(), confirm: z.string(), removal: z.object({ confirm: z.string() }) });
  const { type } = open(schema);
  await type("Confirm", "s3cret");
  await type("Confirm", "DELETE", 1);
  leavePage();
  expect([control("Confirm").type, control("Confirm", 1).type]).toEqual(["password", "text"]);
  expect(stored()).toContain("DELETE");
  expect(stored()).not.toContain("s3cret");
});

test("a saved secret is not stored when its key is renamed", async () => {
  const schema = z.object({ env: z.record(z.string(), z.string()) });
  await open(schema, { env: { API_KEY: "s3cret" } }).type("Key 1", "STRIPE");
  leavePage();
  expect(stored()).toContain("STRIPE");
  expect(stored()).not.toContain("s3cret");
});
