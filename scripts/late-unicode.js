/**
 * Rewrites each regular expression that has a `\p{…}` as `new RegExp`. An engine builds the tables for a literal while it
 * parses the script, which costs every page about a millisecond for code that plain ASCII never runs.
 */
export const lateUnicode = {
  name: "late-unicode",
  renderChunk(code) {
    const literalsIn = (node) =>
      node?.regex ? [node] : typeof node === "object" && node ? Object.values(node).flatMap(literalsIn) : [];
    if (!code.includes("\\p{")) return null;
    return literalsIn(this.parse(code))
      .filter(({ regex }) => regex.pattern.includes("\\p{"))
      .sort((a, b) => b.start - a.start)
      .reduce(
        (text, { start, end, regex }) =>
          `${text.slice(0, start)}new RegExp(${JSON.stringify(regex.pattern)}, "${regex.flags}")${text.slice(end)}`,
        code,
      );
  },
};
