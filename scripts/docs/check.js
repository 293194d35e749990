// Compiles every sample and example against the built package, follows every link, and looks for what the docs omit.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { listPages, samplesOf, sectionsOf } from "./markdown.js";

const OUT = ".check/docs";
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true }).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
const read = (path) => readFileSync(path, "utf8");
const pages = ["README.md", "CONTRIBUTING.md", ...filesIn("docs", /\.md$/)];
const sources = filesIn("src", /\.(tsx?|css)$/);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function checkLinks(page) {
  const text = read(page).replace(/^```.*?^```$/gms, "");
  for (const [link, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || (anchor && !sectionsOf(target).some((section) => section.anchor === anchor)))
      fail(`${page}: ${link} leads nowhere.`);
  }
}

function checkContents() {
  const listed = listPages().map(({ path }) => join("docs", path));
  for (const page of pages.slice(2))
    if (page !== "docs/README.md" && !listed.includes(page)) fail(`docs/README.md does not list ${page}.`);
}

function checkStyles() {
  const styles = read("docs/guides/styles.md");
  for (const source of sources)
    for (const [, slot, variable] of read(source).matchAll(/data-slot="([\w-]+)"|var\((--(?!sf-|tw-)[\w-]+)/g))
      if (!styles.includes(`\`${slot ?? variable}\``)) fail(`docs/guides/styles.md does not list ${slot ?? variable}.`);
}

/** Troubleshooting must quote each message that starts with "schemaform:", by four words in a row. */
function checkErrors() {
  const wordsOf = (text) => text.match(/[\w$]+/g) ?? [];
  const page = wordsOf(read("docs/troubleshooting.md")).join(" ");
  const textsIn = (node) =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) ? [node.text] : node.getChildren().flatMap(textsIn);
  for (const source of sources.filter((each) => read(each).includes("schemaform: "))) {
    const visit = (node) => {
      const [message] =
        (ts.isNewExpression(node) || ts.isCallExpression(node)) &&
        /^(\w*Error|console\.\w+)$/.test(node.expression.getText())
          ? node.arguments
          : [];
      if (!message?.getText().includes("schemaform: ")) return ts.forEachChild(node, visit);
      const parts = textsIn(message).map((text) => wordsOf(text.replace("schemaform:", "")));
      const length = Math.min(4, Math.max(...parts.map((words) => words.length)));
      const phrases = parts.flatMap((words) =>
        words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(" ")),
      );
      if (length > 1 && !phrases.some((phrase) => page.includes(phrase)))
        fail(`docs/troubleshooting.md lacks ${message.getText()}, from ${source}.`);
    };
    visit(ts.createSourceFile(source, read(source), ts.ScriptTarget.Latest, true));
  }
}

function compile() {
  rmSync(OUT, { recursive: true, force: true });
  for (const page of pages) for (const { name, code } of samplesOf(page)) write(join(OUT, page, name), code);
  // Each in a folder of its own, so that one which imports another does not compile.
  for (const example of filesIn("stories/examples", /\.tsx$/)) cpSync(example, join(OUT, example, "example.tsx"));
  for (const { target, content } of JSON.parse(read("dist/registry/schemaform.json")).files)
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
  if (tsc.status !== 0) fail("A sample does not compile.");
}

pages.forEach(checkLinks);
checkContents();
checkStyles();
checkErrors();
compile();
if (!process.exitCode)
  console.log(`The ${filesIn(OUT, /\.tsx?$/).length} modules of ${pages.length} pages and the examples compile.`);
