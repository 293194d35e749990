// Makes each page of docs/ a story, and each of its samples a module: `docs/page.md/sample-1.tsx`.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DOCS, listPages, samplesOf, sectionsOf } from "./markdown.js";

const SITE = join(DOCS, "../stories/site");
const json = JSON.stringify;

const pageAt = (file) => listPages().find((page) => page.file === file);

/** Tells Storybook's sidebar about a page. */
export const pageIndexer = {
  test: /\.md$/,
  async createIndex(file) {
    const { title, name, id } = pageAt(file);
    return [{ type: "story", importPath: file, exportName: "Page", title, name, __id: id, tags: ["page"] }];
  },
};

function storyOf({ file, path, title, name }) {
  const live = samplesOf(file).filter((sample) => sample.live);
  const examples = live.map(({ line, name }, index) => `${line}: { name: ${json(name)}, module: sample${index} }`);
  return `
    ${live.map(({ name }, index) => `import * as sample${index} from ${json(join(file, name))};`).join("\n")}
    import { pageStory } from ${json(join(SITE, "page.tsx"))};
    export default { title: ${json(title)}, tags: ["page"] };
    export const Page = {
      ...pageStory({ path: ${json(path)}, text: ${json(readFileSync(file, "utf8"))}, examples: { ${examples} } }),
      name: ${json(name)},
    };`;
}

const VIRTUAL = {
  "virtual:pages": () => listPages().map(({ path, name, id }) => ({ path, name, id })),
  "virtual:sections": () =>
    listPages().flatMap(({ file, id, name }) =>
      sectionsOf(file).map((section) => ({ story: id, page: name, ...section })),
    ),
  "virtual:samples": () =>
    Object.fromEntries(
      listPages().flatMap(({ file, path }) => samplesOf(file).map(({ name, code }) => [`${path}/${name}`, code])),
    ),
};

function sampleAt(id) {
  const [, file, name] = /^(.*\.md)\/([^/]+)$/.exec(id) ?? [];
  if (!file || !existsSync(file)) return undefined;
  const sample = samplesOf(file).find((each) => [each.name, each.name.replace(/\.tsx?$/, "")].includes(name));
  return sample && { ...sample, file };
}

export const site = () => ({
  name: "site",
  enforce: "pre",
  resolveId(id, importer) {
    if (id in VIRTUAL) return `\0${id}`;
    const places = id.startsWith(".") && importer ? [join(dirname(importer), id)] : [id, join(DOCS, "..", id)];
    const sample = places.map(sampleAt).find(Boolean);
    return sample ? join(sample.file, sample.name) : null;
  },
  load(id) {
    if (id.slice(1) in VIRTUAL) return `export default ${json(VIRTUAL[id.slice(1)]())};`;
    const path = id.replace(/\?(t|v|import)\b.*/, "");
    if (path.endsWith(".md") && pageAt(path)) return storyOf(pageAt(path));
    const sample = sampleAt(path);
    if (!sample) return null;
    this.addWatchFile(sample.file);
    // What a live sample logs is shown under it.
    return sample.live
      ? `${sample.code}import { console } from ${json(join(SITE, "example-console.ts"))};`
      : sample.code;
  },
});
