import { build } from "esbuild";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Forms</title>
  <link rel="stylesheet" href="/styles.css"><main></main><script type="module" src="/page.js"></script>`;

/** Serves page.tsx, on the built package, from loopback. It gives the page's address. */
export async function serve() {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/page.tsx`],
    define: { "process.env.NODE_ENV": '"production"' },
    ...{ bundle: true, format: "esm", jsx: "automatic", write: false, logLevel: "error" },
  });
  const files = {
    "/page.js": ["text/javascript", outputFiles[0].text],
    "/styles.css": ["text/css", readFileSync(`${import.meta.dirname}/../../dist/styles.css`)],
  };
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ["text/html", HTML];
    response.writeHead(200, { "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${server.unref().address().port}/`;
}

/** Asks until the answer is truthy, and gives it. */
export async function until(ask, what, seconds = 20) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(50)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
