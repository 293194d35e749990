import { printParseErrorCode, visit } from "jsonc-parser";

export const MAX_BYTES = 1024 * 1024;
export const MAX_DEPTH = 32;

const tooLarge = () => new Error("This is larger than the limit of 1 MB.");

/** UTF-16 shows in a byte-order mark or, since JSON starts with ASCII, in a zero byte. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** A file's text. Any other encoding is refused, since its bytes do not say which it is. */
export async function readFile(file: Blob): Promise<string> {
  // The limit is on the text, which in UTF-16 takes up to twice the room.
  if (file.size > 2 * MAX_BYTES + 2) throw tooLarge();
  const bytes = new Uint8Array(await file.arrayBuffer());
  const refusal = new Error("This file is not UTF-8 or UTF-16 text. Save it as UTF-8, and try again.");
  let text;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw refusal;
  }
  if (text.includes("\0")) throw refusal;
  if (new Blob([text]).size > MAX_BYTES) throw tooLarge();
  return text;
}

const FAULTS = {
  InvalidSymbol: "this is not JSON. Keys and text need straight double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a key in double quotes is expected. There may be a comma too many",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is expected",
  CommaExpected: "a comma is expected",
  CloseBraceExpected: "a closing } is expected",
  CloseBracketExpected: "a closing ] is expected",
  EndOfFileExpected: "there is more after the end of the value",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "the text has no closing quote",
  InvalidCharacter: "a tab or control character in text must be escaped",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
};

export interface Json {
  value: unknown;
  /** How many scalars it holds. */
  count: number;
  /** What was read in a way that the writer may not expect. */
  notes: string[];
}

/** Parses JSON, and throws an error with the line and column of the first fault. */
export function readJson(pasted: string): Json {
  const text = pasted.replace(/^\uFEFF/, "");
  if (new Blob([text]).size > MAX_BYTES) throw tooLarge();
  const at = (line: number, column: number) => `Line ${line + 1}, column ${column + 1}`;
  const notes: string[] = [];
  const open: Set<string>[] = [];
  let count = 0;
  const begin = (_offset: number, _length: number, line: number, column: number) => {
    if (open.push(new Set()) > MAX_DEPTH)
      throw new Error(`${at(line, column)}: this is nested deeper than the limit of ${MAX_DEPTH} levels.`);
  };
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open.at(-1)!;
        if (keys.has(key))
          notes.push(`${at(line, column)}: the key “${key}” is repeated, and only its last value counts.`);
        keys.add(key);
      },
      onLiteralValue(value, _offset, _length, line, column) {
        count++;
        if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
          notes.push(`${at(line, column)}: this number is too large to hold exactly. Put it in quotes.`);
      },
      onError(code, _offset, _length, line, column) {
        throw new Error(`${at(line, column)}: ${FAULTS[printParseErrorCode(code)] ?? "this is not JSON"}.`);
      },
    },
    { disallowComments: true },
  );
  return { value: JSON.parse(text), count, notes };
}
