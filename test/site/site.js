// Opens the built Storybook. Run after `npm run build` and `npm run build:storybook`.
import express from "express";
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { after, test } from "node:test";
import { chromium } from "playwright";
import { listPages, samplesOf } from "../../scripts/docs/markdown.js";
import { ENTRIES } from "../../scripts/entries.js";
import { launchOptions } from "../support/chromium.js";

const server = express().use(express.static("storybook-static")).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch(launchOptions());
after(() => browser.close().then(() => server.close()));

const page = await browser.newPage({
  viewport: { width: 1400, height: 900 },
  permissions: ["clipboard-read", "clipboard-write"],
});
const canvas = page.frameLocator("#storybook-preview-iframe");
const stories = Object.values(JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries);
const pages = listPages();
const squeezed = (text) => text.replace(/\s+/g, "");

async function start(id, query = "") {
  await page.goto(`${origin}/?path=/story/${id}${query}`);
  await canvas.locator(".page").waitFor();
}

/** Goes to a story without loading Storybook again. */
async function open(id) {
  await page.evaluate(
    (storyId) => window.__STORYBOOK_ADDONS_CHANNEL__.emit("navigateUrl", `?path=/story/${storyId}`),
    id,
  );
  await page.waitForFunction((storyId) => {
    const render =
      document.querySelector("#storybook-preview-iframe").contentWindow.__STORYBOOK_PREVIEW__?.currentRender;
    return render?.id === storyId && /^(playing|played|completing|completed|afterEach|finished)$/.test(render.phase);
  }, id);
}

test("the site has its own name, and its sidebar is in the order of docs/README.md", async () => {
  await start("introduction--introduction");
  assert.match(await page.title(), /schemaform$/);
  const listed = stories.filter(({ importPath }) => importPath.endsWith(".md"));
  assert.deepEqual(
    listed.map(({ id }) => id),
    pages.map(({ id }) => id),
  );
});

test("the Code panel of every example holds a whole file of stories/examples, and every file is shown", async () => {
  const files = new Map(
    readdirSync("stories/examples").map((name) => [squeezed(readFileSync(`stories/examples/${name}`, "utf8")), name]),
  );
  const examples = stories.filter(({ tags }) => !tags.includes("page"));
  const seen = new Set();
  await start(examples[0].id);
  for (const { id } of examples) {
    await open(id);
    const shown = await page
      .waitForFunction(
        (wanted) => {
          const text = document.querySelector("#storybook-panel-root pre")?.textContent.replace(/\s+/g, "");
          return wanted.includes(text) && text;
        },
        [...files.keys()].filter((text) => !seen.has(files.get(text))),
      )
      .catch(() => assert.fail(`${id} does not show its file`));
    seen.add(files.get(await shown.jsonValue()));
  }
  assert.deepEqual([...seen].sort(), [...files.values()].sort());
});

test("every page shows its samples whole, and runs the live ones", async () => {
  await start(pages[0].id);
  for (const { id, file } of pages) {
    await open(id);
    const shown = (await canvas.locator("pre").allTextContents()).map(squeezed);
    const samples = samplesOf(file);
    for (const { code, name } of samples) assert.ok(shown.includes(squeezed(code)), `${id} lacks ${name}`);
    assert.equal(
      await canvas.locator(".live:not(:empty) + .code").count(),
      samples.filter(({ live }) => live).length,
      id,
    );
  }
});

test("a live sample shows what it submits, and its code can be copied and opened in the playground", async () => {
  await start("recipes-tanstack-query--page");
  await canvas.getByRole("button", { name: "Copy code" }).click();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^import { QueryClient/);
  await open("widgets-slider--page");
  await canvas.getByRole("button", { name: "Submit" }).first().click();
  assert.match(await canvas.getByRole("region", { name: "Submitted" }).textContent(), /volume: 40/);
  await canvas.getByRole("link", { name: "Open in the playground" }).click();
  await canvas.frameLocator(".sandbox").getByRole("slider", { name: "Volume" }).waitFor();
});

test("the playground runs every sample of the docs, but for those that need other files or a server", async () => {
  await page.goto(`${origin}/iframe.html?id=playground--playground`);
  const editor = page.getByRole("textbox", { name: "Schema or sample" });
  const frame = page.frameLocator(".sandbox");
  const run = async (code) => {
    await page.evaluate(() => addEventListener("message", ({ data }) => data?.ran && (window.last = data)));
    await editor.fill(code);
    const last = await page.waitForFunction((text) => window.last?.ran.trim() === text.trim() && window.last, code);
    return (await last.jsonValue()).error?.message;
  };
  const everyEntry = ENTRIES.map(({ name }, index) => `import * as m${index} from "${name}"; void m${index};`).join(
    "\n",
  );
  assert.equal(await run(`${everyEntry}\nconst schema = z.object({ a: z.int() });`), undefined);

  for (const { code, name, file } of ["README.md", ...pages.map(({ file }) => file)].flatMap((file) =>
    samplesOf(file).map((sample) => ({ ...sample, file })),
  )) {
    if (code.split("\n").every((line) => /^(import |$)/.test(line))) continue;
    const fault = await run(code).catch(() => assert.fail(`${file} ${name} was not run`));
    const needsMore = /from "(\.\/|@\/|@testing-library|hono)/.test(code);
    if (needsMore) assert.match(fault, /cannot be imported here/, `${file} ${name}`);
    else if (code.includes("export")) assert.equal(fault, undefined, `${file} ${name}`);
    if (!fault && /<(Schema)?Form\b/.test(code))
      await frame.locator(".live > *").first().waitFor({ state: "attached" });
  }
});

test("search finds a page by the words that people know, and opens its section", async () => {
  await start("introduction--introduction");
  const search = canvas.getByRole("searchbox");
  const results = canvas.getByRole("list", { name: "Search results" }).getByRole("link");
  for (const [words, heading] of [
    ["conditional", "Conditional fields"],
    ["multi-step", "Multi-step forms"],
    ["wizard", "Multi-step forms"],
    ["field array", "Field arrays"],
    ["date picker", "Date picker"],
    ["server error", "server errors"],
  ]) {
    await search.fill(words);
    await results.first().filter({ hasText: heading }).waitFor();
  }
  await search.fill("fastify");
  await results.first().filter({ hasText: "Express or Fastify" }).waitFor();
  await search.press("Enter");
  const heading = canvas.getByRole("heading", { name: "Use Express or Fastify" });
  await heading.waitFor();
  await page.waitForTimeout(300);
  assert.ok((await heading.boundingBox()).y < 200, "the section is scrolled to");
});

test("the reference has every export, by the API reports", async () => {
  await start("reference-schemaform--page");
  const headings = [];
  for (const { id } of pages.filter(({ section }) => section === "Reference")) {
    await open(id);
    headings.push(...(await canvas.getByRole("heading", { level: 2 }).allTextContents()));
  }
  const reports = readdirSync("api").map((name) => readFileSync(`api/${name}`, "utf8"));
  const names = reports
    .flatMap((report) => [...report.matchAll(/^export (?:\w+ (\w+)|\{ \w+ as (\w+) \})/gm)])
    .map(([, name, alias]) => name ?? alias);
  assert.ok(names.length > 100);
  assert.deepEqual(
    names.filter((name) => !headings.includes(name)),
    [],
  );
});

test("a reader who prefers dark gets dark pages", async () => {
  await page.emulateMedia({ colorScheme: "dark" });
  await start("getting-started--page");
  await canvas.locator("html.dark").waitFor();
});
