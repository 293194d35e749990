// Compiles the samples in the README and docs/ against the built package, and follows their links.
// A page's samples are one module, in order. One whose first line is `// name.ts` is a file of its own.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const OUT = ".check/docs";
const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const FENCE = /^```(\w*)\n(.*?)^```$/gms;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: "a" });
}

const anchorsOf = (page) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

rmSync(OUT, { recursive: true, force: true });
let samples = 0;
for (const page of pages) {
  const text = readFileSync(page, "utf8");
  for (const [, language, code] of text.matchAll(FENCE)) {
    if (!/^tsx?$/.test(language)) continue;
    write(join(OUT, page, /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? "page.tsx"), code);
    samples++;
  }
  for (const [link, path, anchor] of text.replace(FENCE, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))) continue;
    console.error(`${page}: ${link} leads nowhere.`);
    process.exitCode = 1;
  }
}

const manual = readFileSync("stories/manual.stories.tsx", "utf8");
for (const page of pages.slice(1).filter((each) => !manual.includes(`page("${each.slice(5, -3)}")`))) {
  console.error(`${page} has no story in stories/manual.stories.tsx.`);
  process.exitCode = 1;
}

const styles = readFileSync("docs/styles.md", "utf8");
const sources = readdirSync("src", { recursive: true }).filter((name) => /\.(tsx|css)$/.test(name));
for (const source of sources.map((name) => readFileSync(join("src", name), "utf8")))
  for (const [, slot, variable] of source.matchAll(/data-slot="([\w-]+)"|var\((--(?!sf-|tw-)[\w-]+)/g)) {
    if (styles.includes(`\`${slot ?? variable}\``)) continue;
    console.error(`docs/styles.md does not list ${slot ?? variable}.`);
    process.exitCode = 1;
  }

for (const { target, content } of JSON.parse(readFileSync("dist/registry/schemaform.json", "utf8")).files)
  write(join(OUT, "app", target.replace(/^@/, "")), content);

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: "react-jsx",
  module: "preserve",
  types: ["node", "vite/client"],
  paths: { "@/*": [resolve(OUT, "app/*")] },
};
write(join(OUT, "tsconfig.json"), JSON.stringify({ compilerOptions }));
const tsc = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", OUT], { stdio: "inherit" });
process.exitCode ||= tsc.status ?? 1;
if (!process.exitCode)
  console.log(`${samples} samples on ${pages.length} pages compile, and every link leads somewhere.`);
