// Reads the Markdown in docs/, for the site, the checks and the tests.
import GithubSlugger from "github-slugger";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString } from "mdast-util-to-string";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const DOCS = join(import.meta.dirname, "../../docs");

const read = (file) => fromMarkdown(readFileSync(file, "utf8"));
const idOf = (text) => text.toLowerCase().replace(/[^a-z\d]+/g, "-");

/** The pages that docs/README.md lists, in its order. `id` is the page's story. */
export function listPages() {
  let section;
  return read(join(DOCS, "README.md")).children.flatMap((node) => {
    if (node.type === "heading" && node.depth === 2) section = toString(node);
    if (node.type !== "list") return [];
    return node.children.map((item) => {
      const [link] = item.children[0].children;
      const name = toString(link);
      const title = section ? `${section}/${name}` : name;
      return { path: link.url, file: join(DOCS, link.url), section, name, title, id: `${idOf(title)}--page` };
    });
  });
}

/** A page's TypeScript samples. Each is a whole module, which a first line such as `// schema.ts` names. */
export const samplesOf = (file) =>
  read(file)
    .children.filter(({ type, lang, meta }) => type === "code" && /^tsx?$/.test(lang) && meta !== "signature")
    .map(({ value, lang, meta, position }, index) => ({
      name: /^\/\/ (\S+\.tsx?)\n/.exec(value)?.[1] ?? `sample-${index + 1}.${lang}`,
      code: `${value}\n`,
      line: position.start.line,
      live: meta === "live",
    }));

/** A page's plain text, under each of its headings. */
export function sectionsOf(file) {
  const slugger = new GithubSlugger();
  const sections = [];
  const textOf = (node) => (node.type === "list" ? node.children.map(textOf).join(" ") : toString(node));
  for (const node of read(file).children) {
    const text = textOf(node).replace(/^\| Name .*/, "");
    if (node.type === "heading")
      sections.push({ heading: text, anchor: slugger.slug(text), depth: node.depth, text: "", code: "" });
    else sections.at(-1)[node.type === "code" ? "code" : "text"] += `${text.replace(/[\s|\\]+(-{3,}[\s|]+)*/g, " ")} `;
  }
  return sections;
}
