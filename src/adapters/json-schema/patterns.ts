/** What Java, Python and Go write otherwise than JavaScript. */
const FOREIGN: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$", "(?P<": "(?<" };
const POSIX: Record<string, string> = { Alpha: "a-zA-Z", Digit: "0-9", Alnum: "a-zA-Z0-9", Upper: "A-Z", Lower: "a-z" };

const TOKENS =
  /\\[pP]\{[^}]*\}|\\u\{[^}]*\}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\k<\w+>|\\.|\(\?P?<\w+>|\{\d+(?:,\d*)?\}|./gisu;

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}

const otherCase = (text: string): string => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());
const isLetter = (token = ""): boolean => /^[a-z]$/i.test(token);

/** A pattern as the validator's Unicode mode takes it, which forbids a needless escape or a stray bracket. */
export function unicodePattern(pattern: string, at: string): string {
  if (compiles(pattern)) return pattern;
  const anyCase = pattern.startsWith("(?i)");
  const tokens = pattern.slice(anyCase ? 4 : 0).match(TOKENS) ?? [];
  let inClass = false;
  /** With `(?i)`, what the open class also matches. */
  let folded = "";
  const rewrite = (token: string, index: number): string => {
    const [before = "", after = ""] = [tokens[index - 1], tokens[index + 1]];
    const posix = POSIX[/^\\p\{(\w+)\}$/.exec(token)?.[1] ?? ""];
    if (typeof posix === "string") return inClass ? posix : `[${posix}]`;
    if (/^\\[^a-z\d]$/iu.test(token)) return compiles(inClass ? `[${token}]` : token) ? token : token.slice(1);
    if (!inClass) {
      inClass = token === "[";
      if (anyCase && isLetter(token)) return `[${token}${otherCase(token)}]`;
      return /^[\]{}]$/.test(token) ? `\\${token}` : token.replace(/^(\\[AzZ]|\(\?P<)/, (found) => FOREIGN[found]!);
    }
    if (token === "]") {
      const more = folded;
      [inClass, folded] = [false, ""];
      return `${more}]`;
    }
    if (anyCase && isLetter(token)) folded += otherCase(token);
    if (token !== "-") return token;
    if (anyCase && isLetter(before) && isLetter(after)) folded += "-";
    return after === "]" || [before, after].some((each) => /^\\[dws]$/i.test(each)) ? "\\-" : "-";
  };
  const rewritten = tokens.map(rewrite).join("");
  if (compiles(rewritten)) return rewritten;
  throw new Error(`schemaform: the pattern at ${at} is not a valid regular expression in JavaScript. Correct it.`);
}
