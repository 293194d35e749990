// Drives the built Next.js example in Chromium. Run by `npm run test:example`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright";
import { launchOptions } from "../support/chromium.js";

const browser = await chromium.launch(launchOptions());
after(() => browser.close());

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: server.address().port };
}

async function startApp(t, env = {}) {
  const { server, port } = await listen();
  server.close();
  const data = mkdtempSync(join(tmpdir(), "schemaform-example-"));
  const app = spawn(process.execPath, ["node_modules/next/dist/bin/next", "start", "--hostname", "127.0.0.1"], {
    cwd: "examples/next",
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", PORT: port, DATA_DIR: data, ...env },
  });
  let log = "";
  for (const stream of [app.stdout, app.stderr]) stream.on("data", (chunk) => (log += chunk));
  t.after(() => {
    app.kill();
    rmSync(data, { recursive: true, force: true });
  });

  async function logged(pattern) {
    for (let tries = 0; tries < 600 && !pattern.test(log); tries++) await sleep(100);
    assert.match(log, pattern);
    return pattern.exec(log);
  }
  await logged(/Ready|not right/);
  return { url: `http://127.0.0.1:${port}`, logged };
}

async function visitor(t, url, javaScriptEnabled = true) {
  const page = await (await browser.newContext({ javaScriptEnabled, baseURL: url })).newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  t.after(() => assert.deepEqual(faults, []));
  const control = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    control,
    open: (path) => page.goto(path, { waitUntil: "networkidle" }),
    sees: (words) => page.getByText(words).first().waitFor(),
    async submit(name, answers = {}) {
      for (const [label, answer] of Object.entries(answers)) await control(label).fill(answer);
      await page.getByRole("button", { name, exact: true }).click();
    },
  };
}

const MESSAGE = { "Full name": "Ada", Email: "ada@example.com", Message: "Line one\nLine two" };

for (const javaScript of [true, false]) {
  test(`the contact form, with JavaScript ${javaScript ? "on" : "off"}`, async (t) => {
    const { url, logged } = await startApp(t);
    const { page, control, open, sees, submit } = await visitor(t, url, javaScript);
    await open("/");
    await sees("The captcha is off");
    await control("Topic").selectOption("Billing");
    await submit("Send message", { ...MESSAGE, Email: "ada@", "Full name": "A" });
    await page.getByRole("link", { name: /Email must be an email address/ }).waitFor();
    assert.deepEqual([await control("Email").inputValue(), await control("Topic").inputValue()], ["ada@", "billing"]);
    await submit("Send message", { "Full name": "Ada", Email: "ada@example.com" });
    await sees("Thank you, Ada.");
    await logged(/"topic":"billing","message":"Line one\\nLine two"/);
  });
}

test("each kind of action, several buttons, notFound() and a file past the limit", async (t) => {
  const { url } = await startApp(t);
  const { page, open, sees } = await visitor(t, url);
  const formOf = (name) => page.getByRole("form", { name });
  async function send(name, title, button = "Submit") {
    await formOf(name).getByLabel("Title").fill(title);
    await formOf(name).getByRole("button", { name: button, exact: true, disabled: false }).click();
  }
  const attach = (size) =>
    formOf("Plain")
      .locator("[type=file]")
      .setInputFiles({ name: "cover.png", mimeType: "image/png", buffer: Buffer.alloc(size) });

  await open("/posts");
  await send("Plain", "Taken", "Publish");
  await sees("Sending…");
  await sees("That title is in use");
  await send("Plain", "One", "Schedule");
  await sees("Scheduled: One");
  await send("Plain", "Two", "Save draft");
  await sees("Saved as a draft: Two");
  await attach(2_000_000);
  await send("Plain", "Three", "Publish");
  await sees("too large to send");
  // More than half the limit, so it would be refused if it went twice.
  await attach(700_000);
  await send("Plain", "Three", "Publish");
  await sees("Published: Three");

  await send("Bound", "Four");
  await sees("Updated post 1: Four");
  await send("Stateful", "Taken");
  await sees("Sending…");
  await sees("That title is in use");
  await send("Stateful", "Five");
  await sees("Revised at try 2: Five");
  await send("Checked", "Six");
  await sees("Suggested: Six");
  await send("Gone", "Seven");
  await sees("This page could not be found");
});

test("the route handler checks the same schema", async (t) => {
  const { url } = await startApp(t);
  const post = (body) =>
    fetch(`${url}/api/contact`, { method: "POST", headers: { "content-type": "application/json" }, body });
  const refused = await post('{"name":"A"}');
  assert.deepEqual(
    [refused.status, (await refused.json()).fieldErrors.name],
    [422, ["Full name must be at least 2 characters"]],
  );
  assert.equal((await post("{")).status, 400);
  assert.equal(
    (await post(JSON.stringify({ name: "Ada", email: "a@example.com", topic: "sales", message: "Long enough" })))
      .status,
    200,
  );
});

test("with keys, each submit gets a token that the server verifies", async (t) => {
  const scores = { "token-1": 0.1, "token-2": 0.9 };
  const { server, port } = await listen(async (request, response) => {
    if (request.method === "GET")
      return response.end(
        "let n = 0; window.grecaptcha = { ready: (go) => go(), execute: async () => `token-${++n}` };",
      );
    const score = scores[new URLSearchParams(await text(request)).get("response")];
    response.end(JSON.stringify({ success: score !== undefined, score, action: "contact", hostname: "127.0.0.1" }));
  });
  t.after(() => server.close().closeAllConnections());
  const standIn = `http://127.0.0.1:${port}/`;
  const { url } = await startApp(t, {
    RECAPTCHA_SITE_KEY: "site",
    RECAPTCHA_SECRET: "secret",
    RECAPTCHA_SCRIPT_URL: standIn,
    RECAPTCHA_VERIFY_URL: standIn,
  });
  const { control, open, sees, submit } = await visitor(t, url);
  await open("/");
  await control("Topic").selectOption("Sales");
  await submit("Send message", MESSAGE);
  await sees("not a robot");
  await submit("Send message");
  await sees("Thank you, Ada.");
});

test("one key without the other is reported as the server starts", async (t) => {
  await (await startApp(t, { RECAPTCHA_SITE_KEY: "site" })).logged(/Set both reCAPTCHA keys/);
});

test("an account's life", async (t) => {
  const { url, logged } = await startApp(t);
  const { page, open, sees, submit } = await visitor(t, url);
  const Email = "ada@example.com";
  const registration = { Name: "Ada", Email, Password: "first password", "Confirm password": "first password" };
  const newPassword = (password) => ({ "New password": password, "Confirm password": password });

  await open("/register");
  await submit("Create account", registration);
  await sees(`Signed in as ${Email}`);

  const png = Buffer.from(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
    "base64",
  );
  await page.getByLabel("Avatar").setInputFiles({ name: "me.png", mimeType: "image/png", buffer: png });
  await submit("Save profile");
  const stored = await fetch(url + (await page.getByAltText("Your avatar").getAttribute("src")));
  assert.deepEqual(Buffer.from(await stored.arrayBuffer()), png);

  await submit("Change password", { "Current password": "not the one", ...newPassword("second password") });
  await sees("That is not your current password");
  await submit("Change password", { "Current password": "first password" });
  await sees("Your password has been changed.");
  await submit("Sign out");
  await page.waitForURL("**/sign-in");

  await open("/register");
  await submit("Create account", registration);
  await sees("This email already has an account");

  await open("/sign-in");
  await submit("Sign in", { Email, Password: "first password" });
  await sees("Invalid email or password");

  await open("/forgot-password");
  await submit("Send link", { Email });
  await open((await logged(/reset your password at (\S+)/))[1]);
  await submit("Set password", newPassword("third password"));
  await page.waitForURL("**/sign-in");
  await submit("Sign in", { Email, Password: "third password" });
  await sees(`Signed in as ${Email}`);
});
