import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright";
import { build } from "vite";
import { launchOptions } from "../test/support/chromium.js";

const DIST = `${import.meta.dirname}/../dist`;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function printTable(title, header, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) : value);
  console.log(`\n${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.map(cell).join(" | ")} |`);
}

/** The files of a contender's production build, by their paths. What it fetches on demand is apart, as in an app. */
async function bundle(contender) {
  const input = `${import.meta.dirname}/main.js`;
  const source = `import make from "./contenders/${contender}.jsx"; import { expose } from "./page.js"; expose(make);`;
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    base: `/${contender}/`,
    plugins: [
      { name: "main", resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? source : null) },
    ],
    resolve: { alias: { "schemaform/lite": `${DIST}/lite.js`, schemaform: `${DIST}/index.js` } },
    build: {
      write: false,
      minify: !process.env.BENCH_READABLE,
      rolldownOptions: { input, output: { entryFileNames: "main.js" } },
    },
  });
  return Object.fromEntries(output.map(({ fileName, code }) => [`/${contender}/${fileName}`, code]));
}

const stylesOf = (contender) =>
  contender.startsWith("shadcn")
    ? execFileSync(
        `${import.meta.dirname}/../node_modules/.bin/tailwindcss`,
        ["--minify", "--input", `${import.meta.dirname}/contenders/shadcn/styles.css`],
        { stdio: "pipe" },
      )
    : readFileSync(`${DIST}/styles.css`);

/** Serves production builds of the contenders on loopback, and opens each in a page of its own. */
export async function startHarness() {
  const bundles = {};
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const [, contender, file] = pathname.split("/");
    const built = bundles[contender];
    response.setHeader("content-type", file ? "text/javascript" : "text/html");
    if (file || !built) return response.end(built?.files[pathname]);
    const style = searchParams.has("styled") ? `<style>${built.styles}</style>` : "";
    response.end(
      `<!doctype html><meta charset="utf-8">${style}<div id="root"></div><script type="module" src="/${contender}/main.js"></script>`,
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch(launchOptions());

  /** With `work`, the page is blank until `load`, and then mounts that form by itself. */
  async function open(contender, styled = false, work = undefined) {
    bundles[contender] ??= { files: await bundle(contender), styles: stylesOf(contender) };
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const devtools = await page.context().newCDPSession(page);
    page.on("pageerror", (error) => {
      throw error;
    });
    const origin = `http://127.0.0.1:${server.address().port}`;
    const load = () =>
      page.goto(`${origin}/${contender}?${styled ? "styled" : ""}#${work ? JSON.stringify(work) : ""}`);
    await (work ? page.goto(origin) : load());
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const ask = (method, argument) =>
      page.evaluate(([method, argument]) => window.bench[method](argument), [method, argument]);
    const metrics = async () =>
      Object.fromEntries(
        (await devtools.send("Performance.getMetrics")).metrics.map(({ name, value }) => [name, value]),
      );
    const collect = () => devtools.send("HeapProfiler.collectGarbage");
    // Chromium's autofill scans a form a moment after it changes. Waiting puts that in the same measure every time.
    const quiet = () => page.evaluate(() => window.bench?.settle()).then(() => page.waitForTimeout(250));

    return {
      page,
      devtools,
      ask,
      load,
      /** Main-thread CPU milliseconds of an action and the frames after it. Garbage from before is collected first. */
      async cpu(action) {
        await quiet();
        await collect();
        const before = await metrics();
        await action();
        await quiet();
        const after = await metrics();
        const spent = (name) => (after[name] - before[name]) * 1000;
        return { total: spent("TaskDuration"), style: spent("RecalcStyleDuration"), layout: spent("LayoutDuration") };
      },
      async heap() {
        await collect();
        await collect();
        return (await metrics()).JSHeapUsedSize / 1e6;
      },
    };
  }
  return { open, version: browser.version(), close: () => browser.close().then(() => server.close()) };
}
