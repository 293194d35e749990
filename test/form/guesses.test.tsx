import { fireEvent, screen } from "@testing-library/react";
import { SchemaField } from "schemaform";
import { de } from "schemaform/locales";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { button, control, errors, hasControl, pause, renderForm } from "../support/render-form";

const text = z.string().min(1);
const formOf = (keys, props?) => renderForm(z.object(Object.fromEntries(keys.map((key) => [key, text]))), {}, props);
const named = (name) => document.querySelector<HTMLInputElement>(`[name="${name}"]`);

describe("a phrase that confirms", () => {
  test.each(["confirm", "confirmText", "deleteConfirmation", "verifyPhrase"])("%s has to be typed", async (key) => {
    const { user, submit } = renderForm(z.object({ [key]: z.literal("delete my account") }));
    expect(named(key)).toHaveValue("");
    expect(await submit()).toBeUndefined();
    expect(errors()[0]).toContain("delete my account");
    await user.type(named(key), "delete my");
    expect(await submit()).toBeUndefined();
    await user.type(named(key), " account");
    expect(await submit()).toEqual({ [key]: "delete my account" });
  });

  test("is not filled in by the server either", async () => {
    const schema = z.object({ id: text, confirm: z.literal("DELETE") });
    const body = new FormData();
    body.set("id", "1");
    expect(Object.keys((await parseSubmission(schema, body)).fieldErrors)).toEqual(["confirm"]);
  });

  test("metadata overrides the guess, both ways", async () => {
    const schema = z.object({ verification: z.literal("email"), word: z.literal("yes") });
    const fields = { verification: { hidden: true }, word: { widget: "text" } };
    const { type, submit } = renderForm(schema, {}, { fields });
    expect(hasControl("Verification")).toBe(false);
    expect(await submit()).toBeUndefined();
    await type("Word", "yes");
    expect(await submit()).toEqual({ verification: "email", word: "yes" });
  });
});

describe("secrets", () => {
  const MASKED = ["passwd", "apiKey", "API_KEY", "clientSecret", "accessToken", "secretAccessKey", "pin"];
  const SHOWN = ["privateKey", "otp", "ssn", "iban"];
  const ORDINARY = ["sortKey", "maxTokens", "publicKey", "tokenName", "secretary", "shipping"];

  test("are masked if they are one-line credentials, and none is stored", async () => {
    const keys = [...MASKED, ...SHOWN, ...ORDINARY];
    formOf(keys, { draft: { key: "draft" } });
    for (const key of keys) fireEvent.change(named(key), { target: { value: `<${key}>` } });
    fireEvent(window, new Event("pagehide"));
    await pause();
    const stored = Object.values(localStorage).join();
    expect(keys.filter((key) => named(key).type === "password")).toEqual(MASKED);
    expect(keys.filter((key) => stored.includes(`<${key}>`))).toEqual(ORDINARY);
  });

  test("are not echoed, in a row or by their format", async () => {
    const schema = z.object({
      name: text,
      session: z.jwt(),
      apiKeys: z.array(text),
      rows: z.array(z.object({ token: text })),
    });
    const result = await parseSubmission(schema, {
      name: "Ada",
      session: "s3",
      apiKeys: ["s3"],
      rows: [{ token: "s3" }],
    });
    expect(result.values.name).toBe("Ada");
    expect(JSON.stringify(result)).not.toContain("s3");
  });

  test("metadata overrides the guess", async () => {
    const schema = z.object({ pageToken: text, n: z.int() });
    const fields = { pageToken: { sensitive: false, widget: "text" } };
    renderForm(schema, {}, { fields });
    expect(control("Page token").type).toBe("text");
    expect((await parseSubmission(schema, { pageToken: "a" }, { fields })).values.pageToken).toBe("a");
  });
});

describe("pasted lines", () => {
  test.each(["config", "apiKey"])("keep their breaks in %s, less one at the end", async (key) => {
    const { user, submit } = formOf([key]);
    await user.type(named(key), "[]".replace("[", "[[") + "{ArrowLeft}");
    await user.paste("a: 1\r\n  b: 2\r\n");
    expect(named(key).tagName).toBe("TEXTAREA");
    expect(named(key)).toHaveFocus();
    await user.keyboard("!");
    expect(await submit()).toEqual({ [key]: "[a: 1\n  b: 2!]" });
  });

  test("one line with a break after it stays in its box", async () => {
    const { user, submit } = formOf(["title"]);
    await user.click(control("Title"));
    await user.paste("Hello\n");
    expect(control("Title").tagName).toBe("INPUT");
    expect(await submit()).toEqual({ title: "Hello" });
  });

  test("a break at the end of a saved key does not unmask it, and goes back with it", async () => {
    const { submit } = renderForm(z.object({ apiKey: text, passwordHint: text }), { apiKey: "k\n", passwordHint: "h" });
    expect([named("apiKey").type, named("passwordHint").type]).toEqual(["password", "text"]);
    expect(await submit()).toEqual({ apiKey: "k\n", passwordHint: "h" });
  });

  test("two addresses are not taken for one", async () => {
    const { user, type, submit } = renderForm(z.object({ hook: z.url() }));
    await user.click(control("Hook"));
    await user.paste("https://a.test/a\nhttps://b.test/b");
    expect(await submit()).toBeUndefined();
    expect(control("Hook").value).toMatch(/a\.test.*b\.test/);
    await type("Hook", "https://a.test/a");
    expect(await submit()).toEqual({ hook: "https://a.test/a" });
  });

  test("a box that the author asked for stays one line", async () => {
    const { user } = formOf(["title"], { fields: { title: { widget: "text" } } });
    await user.click(control("Title"));
    await user.paste("a\nb");
    expect(control("Title").tagName).toBe("INPUT");
  });
});

describe("labels", () => {
  test.each([
    ["sshKeyId", "SSH key ID"],
    ["smtp_port", "SMTP port"],
    ["urls", "URLs"],
    ["redirectURLs", "Redirect URLs"],
    ["idea", "Idea"],
  ])("%s reads %s", (key, label) => {
    formOf([key]);
    expect(control(label)).toBe(named(key));
  });

  test.each([
    ["guests", "Add guest"],
    ["addresses", "Add address"],
    ["categories", "Add category"],
    ["children", "Add child"],
    ["redirectUrls", "Add redirect URL"],
    ["status", "Add item"],
    ["staff", "Add item"],
  ])("the list %s has %s", (key, label) => {
    renderForm(z.object({ [key]: z.array(text) }));
    expect(button(label)).toBeVisible();
  });

  test.each([
    [{ messages: de }, de.add(de.item)],
    [{ messages: { item: "Entry" } }, "Add entry"],
    [{ fields: { guests: { itemLabel: "Visitor" } } }, "Add visitor"],
  ])("a pack's or an author's own word for a row wins (%#)", (props, label) => {
    renderForm(z.object({ guests: z.array(text) }), {}, props);
    expect(button(label)).toBeVisible();
  });

  test("a row of one key is one line, under the row's name", async () => {
    const schema = z.object({ urls: z.array(z.object({ value: z.url() })) });
    const { press, type, submit } = renderForm(schema);
    await press("Add URL");
    expect(control("URL 1")).toHaveFocus();
    expect(screen.queryByText("Value")).toBeNull();
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(["URL 1 is required"]);
    await type("URL 1", "https://example.com");
    expect(await submit()).toEqual({ urls: [{ value: "https://example.com" }] });
  });

  test("an empty label is not shown, and the field keeps a name", async () => {
    const { submit } = formOf(["search"], { fields: { search: { label: "" } } });
    expect(screen.getByRole("textbox", { name: "Search" }).labels[0].className).toContain("sr-only");
    await submit();
    expect(errors()).toEqual(["Search is required"]);
  });

  test("links in the summary that would read alike get their labels", async () => {
    const required = z.string().min(1, "Required");
    const { submit } = renderForm(z.object({ city: required, street: required, age: z.int() }));
    await submit();
    expect(screen.getAllByRole("link").map((link) => link.textContent)).toEqual([
      "City: Required",
      "Street: Required",
      "Age is required",
    ]);
  });
});

describe("autofill", () => {
  const tokens = (keys) => keys.map((key) => named(key).getAttribute("autocomplete"));
  test.each([
    [
      ["name", "email"],
      ["name", "email"],
    ],
    [
      ["email", "password"],
      ["email", "current-password"],
    ],
    [
      ["name", "color"],
      [null, null],
    ],
    [
      ["name", "host", "username", "password"],
      [null, null, null, "off"],
    ],
  ])("%j asks for %j", (keys, expected) => {
    formOf(keys);
    expect(tokens(keys)).toEqual(expected);
  });

  test("metadata overrides it, in a layout too", () => {
    formOf(["name"], { fields: { name: { autoComplete: "name" } }, children: <SchemaField name="name" /> });
    expect(tokens(["name"])).toEqual(["name"]);
  });
});
