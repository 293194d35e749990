import { isAlias, isMap, isScalar, isSeq, parseDocument, type Alias, type ParsedNode } from "yaml";
import { Fault, MAX_DEPTH, TOO_DEEP, toParsed, type Parsed, type Part } from "./parsed.js";

/** A few aliases can stand for more than any page could hold. */
const MAX_PARTS = 200_000;

const CAUSES: Record<string, string> = {
  TAB_AS_INDENT: "YAML is indented with spaces, not tabs",
  MULTIPLE_DOCS: "a second YAML document starts here. Keep one",
  RESOURCE_EXHAUSTION: TOO_DEEP,
};

const nameOf = (key: Part): unknown => ("value" in key ? key.value : key);

export function readYaml(pasted: string): Parsed {
  // No-break spaces count as spaces where YAML needs those: in an indent, and after a colon or a dash.
  const text = pasted
    .replace(/^[\p{Zs}-]+/gmu, (match) => match.replace(/\p{Zs}/gu, " "))
    .replace(/^[^"'\n:]*:\p{Zs}+/gmu, (match) => match.replace(/\p{Zs}+$/u, (spaces) => " ".repeat(spaces.length)));
  const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new Fault(text, fault.pos[0], CAUSES[fault.code] ?? `this is not YAML. ${fault.message}`);

  let parts = 0;
  const anchors = new Map<Alias, ParsedNode | undefined>();
  function toPart(node: ParsedNode | null, depth: number, offset = node?.range[0] ?? 0): Part {
    if (++parts > MAX_PARTS) throw new Fault(text, offset, `with its aliases this has over ${MAX_PARTS} parts`);
    if (isAlias(node)) {
      if (!anchors.has(node)) anchors.set(node, node.resolve(document) as ParsedNode | undefined);
      if (!anchors.get(node)) throw new Fault(text, offset, `there is no anchor &${node.source} before this`);
      return toPart(anchors.get(node)!, depth, offset);
    }
    if (!node || isScalar(node)) return { offset, value: node?.value ?? null, source: node?.source ?? "" };
    if (depth >= MAX_DEPTH) throw new Fault(text, offset, TOO_DEEP);
    if (isSeq(node)) return { offset, items: node.items.map((item) => toPart(item, depth + 1)) };
    const entries = node.items.map(({ key, value }): [Part, Part] => [
      toPart(key, depth + 1),
      toPart(value, depth + 1),
    ]);
    // A merge key lends its entries, under the map's own.
    const own = entries.filter(([key]) => nameOf(key) !== "<<");
    const lent = entries
      .flatMap(([key, from]) => (nameOf(key) !== "<<" ? [] : "items" in from ? from.items : from))
      .flatMap((each) => ("entries" in each ? each.entries : []));
    const taken = new Set(own.map(([key]) => nameOf(key)));
    return { offset, entries: [...lent.filter(([key]) => taken.size < taken.add(nameOf(key)).size), ...own] };
  }
  if (!isMap(document.contents) && !isSeq(document.contents))
    throw new Fault(
      text,
      document.contents?.range[0] ?? 0,
      "this is not Zod code, a Prisma schema, or an object or a list in JSON or YAML",
    );
  return toParsed(text, toPart(document.contents, 0));
}
