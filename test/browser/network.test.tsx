import { screen, waitFor } from "@testing-library/react";
import { recaptcha, xhrUpload } from "schemaform";
import { afterAll, expect, test, vi } from "vitest";
import { commands } from "vitest/browser";
import * as z from "zod";
import { control, renderForm } from "../support/render-form";

const url = await commands.startServer();
afterAll(() => commands.stopServer());

const file = new File([new Uint8Array(500_000)], "scan.pdf");
const context = (signal = new AbortController().signal) => ({ signal, onProgress: vi.fn() });

test("xhrUpload reports real progress, and gives the reply", async () => {
  const given = context();
  expect(await xhrUpload(`${url}/upload`, { select: (reply) => reply.size })(file, given)).toBe(500_000);
  expect(given.onProgress).toHaveBeenLastCalledWith(1);
});

test("it rejects on a refusal, and on a cancel", async () => {
  await expect(xhrUpload(`${url}/missing`)(file, context())).rejects.toThrow(/404/);
  await expect(xhrUpload(`${url}/hang`)(file, context(AbortSignal.timeout(50)))).rejects.toThrow(/timed out/);
});

test("an action that is a URL is posted to, and its errors land on their fields", async () => {
  const { type, submit } = renderForm(z.object({ name: z.string() }), { name: "taken" }, { action: `${url}/form` });
  await submit();
  expect(control("Name")).toHaveAccessibleDescription("That name is taken");
  await type("Name", "Ada");
  await submit();
  await waitFor(() => expect(screen.getByText("Hello, Ada")).toBeVisible());
});

test("recaptcha fails when its script does, tries again, and gives a token for each call", async () => {
  const from = (path) => recaptcha({ siteKey: "key", action: "contact", scriptUrl: url + path, timeoutMs: 1000 });
  await expect(from("/missing")()).rejects.toThrow(/could not be loaded/);
  await expect(from("/hang")()).rejects.toThrow(/in time/);
  const captcha = from("/api.js");
  expect([await captcha(), await captcha()]).toEqual(["key contact 1", "key contact 2"]);
});

test("recaptcha gets a token on a page that has the v2 or the Enterprise script", async () => {
  const from = (siteKey, path) => recaptcha({ siteKey, action: "contact", scriptUrl: url + path })();
  vi.stubGlobal("grecaptcha", { ready: (go) => go(), execute: () => JSON.parse("Invalid site key") });
  expect(await from("two", "/second.js")).toBe("two of v3");
  expect(await from("three", "/enterprise.js")).toBe("three of enterprise");
  expect(await from("four", "/api.js")).toBe("four contact 1");
});

test("a server's reason for refusing an upload is shown", async () => {
  const { user } = renderForm(z.object({ scan: z.string() }), undefined, {
    fields: { scan: { upload: xhrUpload(`${url}/refuse`) } },
  });
  await user.upload(control("Scan"), file);
  await waitFor(() => expect(control("Scan")).toHaveAccessibleDescription("scan.pdf: Only scans of one page"));
});
