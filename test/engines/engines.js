// Each engine as `{ visit, run, press, attach, close }`. WebKit needs a display: see on-display.sh.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { launchOptions } from "../support/chromium.js";
import { until } from "./serve.js";

/** The pages are on loopback, so Firefox needs no name looked up, and what is typed must never become a search. */
const FIREFOX_OFFLINE = {
  "network.dns.disabled": true,
  "keyword.enabled": false,
  "browser.search.suggest.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ defaultViewport: null, ...options });
  // In its first tab, Firefox keeps focus in the address bar.
  const page = await browser.newPage();
  return {
    visit: (url) => page.goto(url),
    run: (code) => page.evaluate(code),
    press: (key) => page.keyboard.press(key),
    attach: async (path) => (await page.$("[type=file]")).uploadFile(path),
    close: () => browser.close(),
  };
}

export async function chromium({ headless = true } = {}) {
  const { executablePath, args } = launchOptions();
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
  return withPuppeteer({
    headless,
    executablePath,
    args: [...args, ...asRoot, offline, "--force-renderer-accessibility"],
  });
}

export function firefox({ headless = true } = {}) {
  const executablePath = execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"]).toString().trim();
  return withPuppeteer({ browser: "firefox", headless, executablePath, extraPrefsFirefox: FIREFOX_OFFLINE });
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** WebDriver's code points for the keys that are no character. */
const CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe007,
  ArrowLeft: 0xe012,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
};

export async function webkit() {
  const port = await freePort();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });
  const send = async (method, path, body) => {
    const reply = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebKit, ${path}: ${value.message || value.error}`);
    return value;
  };
  await until(() => send("GET", "status").catch(() => false), "WebKit's driver");
  const session = `session/${(await send("POST", "session", { capabilities: {} })).sessionId}`;
  const command = (name, body) => send("POST", `${session}/${name}`, body);
  return {
    visit: (url) => command("url", { url }),
    run: (code) => command("execute/sync", { script: `return ${code}`, args: [] }),
    press(key) {
      const value = key in CODES ? String.fromCharCode(CODES[key]) : key;
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value }));
      return command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    async attach(text) {
      const [id] = Object.values(await command("element", { using: "css selector", value: "[type=file]" }));
      await command(`element/${id}/value`, { text });
    },
    close: () => send("DELETE", session).finally(() => driver.kill()),
  };
}
