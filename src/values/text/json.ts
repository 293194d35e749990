import type { Reading } from "./numbers.js";

/* eslint-disable no-control-regex -- JSON's text may hold no control character */
const TOKEN = /[ \t\r\n]*("|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[{}[\]:,]|$)?/y;
/** One piece at a time, since a pattern for a whole string runs out of stack on a long one. */
const IN_STRING = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** The offset after the string whose content starts here, or 0 if it is not a whole one. */
function endOfString(text: string, start: number): number {
  let at = (IN_STRING.lastIndex = start);
  while (IN_STRING.test(text)) at = IN_STRING.lastIndex;
  return text[at] === '"' ? at + 1 : 0;
}

/** The offset of the first fault in JSON. Browsers word their own differently, and some give no place. */
export function faultIn(text: string): number {
  const open: string[] = [];
  let wants: "value" | "key" | "colon" | "more" = "value";
  let last = "";
  for (TOKEN.lastIndex = 0; ;) {
    const [, token] = TOKEN.exec(text)!;
    const at = TOKEN.lastIndex - (token?.length ?? 0);
    if (!token || (token === '"' && !(TOKEN.lastIndex = endOfString(text, at + 1)))) return at;
    if (token === open.at(-1) && (wants === "more" || last === "{" || last === "[")) {
      open.pop();
      wants = "more";
    } else if (wants === "more" && token === "," && open.length) wants = open.at(-1) === "}" ? "key" : "value";
    else if (wants === "key" && token.startsWith('"')) wants = "colon";
    else if (wants === "colon" && token === ":") wants = "value";
    else if (wants !== "value" || /^[}\]:,]/.test(token)) return at;
    else if (token === "{" || token === "[") {
      open.push(token === "{" ? "}" : "]");
      wants = token === "{" ? "key" : "value";
    } else wants = "more";
    last = token;
  }
}

export function readJsonText(text: string): Reading<unknown> {
  if (!text.trim()) return { kind: "blank" };
  let exact = true;
  try {
    const value: unknown = JSON.parse(text, (_, part: unknown) => {
      exact &&= typeof part !== "number" || Math.abs(part) <= Number.MAX_SAFE_INTEGER;
      return part;
    });
    return exact ? { kind: "value", value } : { kind: "unreadable", reason: "precision" };
  } catch {
    return { kind: "unreadable", reason: "json" };
  }
}
