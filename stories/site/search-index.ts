import MiniSearch from "minisearch";
import sections from "virtual:sections";

/** "Field arrays" matches "field array". */
const processTerm = (term: string) => term.toLowerCase().replace(/(?<=\w{2}[^s])s$/, "");

const index = new MiniSearch({
  fields: ["heading", "text", "code"],
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  processTerm,
  searchOptions: {
    combineWith: "AND",
    prefix: true,
    fuzzy: (term) => term.length > 5 && 1,
    boost: { heading: 5, code: 0.3 },
    boostDocument: (id) => (sections[id].depth === 1 ? 2 : 1) * (sections[id].story.startsWith("guides") ? 1.5 : 1),
  },
});
index.addAll(sections.map((section, id) => ({ ...section, id })));

function excerptOf(text: string, terms: string[]) {
  const at = Math.min(...terms.map((term) => text.toLowerCase().indexOf(term)).filter((found) => found >= 0));
  const start = at > 60 && at < Infinity ? text.indexOf(" ", at - 40) + 1 : 0;
  return `${start ? "…" : ""}${text.slice(start, start + 130).trim()}${text.length > start + 130 ? "…" : ""}`;
}

export const search = (query: string) =>
  index
    .search(query)
    .slice(0, 8)
    .map(({ id, terms }) => ({ ...sections[id], excerpt: excerptOf(sections[id].text, terms) }));
