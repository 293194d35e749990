import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { Fault, MAX_DEPTH, TOO_DEEP, toParsed, type Parsed, type Part } from "./parsed.js";

const FAULTS: Record<string, string> = {
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is expected",
  CommaExpected: "a comma is expected",
  CloseBraceExpected: "a closing } is expected",
  CloseBracketExpected: "a closing ] is expected",
  EndOfFileExpected: "there is more after the end of the value",
  UnexpectedEndOfComment: "the comment has no end",
  UnexpectedEndOfString: "the text has no closing quote",
  InvalidCharacter: "a tab or control character in text must be escaped",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
};

/** What a word that is not JSON is likely to be, by how the text goes on from it. */
const STRAY: [RegExp, (word: string) => string][] = [
  [/^[“”„‘’]/, () => "these quotes are curly, and JSON needs straight double ones"],
  [/^['`]/, () => "JSON needs double quotes, not single ones"],
  [/^[\w$-]+\s*:/, () => "a key needs double quotes"],
  [/^-?(NaN|Infinity|undefined)\b/, (word) => `JSON has no ${word}. Write null, or leave the key out`],
  [
    /^(True|False|None|NULL|TRUE|FALSE)\b/,
    (word) => `JSON writes ${word} as ${word === "None" ? "null" : word.toLowerCase()}`,
  ],
  [/^(\.\.\.|…)/, () => "something has been left out here. Delete the dots"],
  [/^[+.]\d/, () => "a number starts with a digit or a minus"],
  [/^#/, () => "a comment in JSON starts with //"],
];

function causeOf({ error, offset }: ParseError, text: string): string {
  const name = printParseErrorCode(error);
  const rest = text.slice(offset, offset + 200);
  if (name !== "InvalidSymbol")
    return /^\d/.test(rest) && text[offset - 1] === "0"
      ? "a number cannot start with 0. Put it in quotes"
      : (FAULTS[name] ?? "this is not JSON");
  const [pattern, say] = STRAY.find(([each]) => each.test(rest)) ?? [/^/, (): string => "text needs double quotes"];
  return say(pattern.exec(rest)![0]);
}

/** The parser recurses, so depth is measured before it runs. */
function assertDepth(text: string): void {
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const mark = text[scanner.getTokenOffset()];
    depth += mark === "{" || mark === "[" ? 1 : mark === "}" || mark === "]" ? -1 : 0;
    if (depth > MAX_DEPTH) throw new Fault(text, scanner.getTokenOffset(), TOO_DEEP);
  }
}

/** Reads JSON, with comments, trailing commas, and the odd spaces that web pages put between its parts. */
export function readJson(pasted: string): Parsed {
  const text = pasted.replace(/"(?:[^"\\\n]|\\.)*"|[\p{Zs}\u200b\ufeff]/gu, (match) =>
    match.length > 1 ? match : " ",
  );
  assertDepth(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw new Fault(text, errors[0].offset, causeOf(errors[0], text));
  const toPart = ({ type, offset, length, value, children }: Node): Part =>
    type === "object"
      ? { offset, entries: children!.map((property) => property.children!.map(toPart) as [Part, Part]) }
      : type === "array"
        ? { offset, items: children!.map(toPart) }
        : { offset, value: value as unknown, source: text.slice(offset, offset + length) };
  return toParsed(text, toPart(root!));
}
