import type { Unreadable } from "../tree/field.js";
import { remembered } from "./remembered.js";

export type Reading<Value> =
  { kind: "blank" } | { kind: "value"; value: Value } | { kind: "unreadable"; reason: Unreadable };

interface Marks {
  decimal: string;
  group: string;
}

/** The digits of a number, with the marks between them. */
const digitRun = (): RegExp => /\d(?:[^\p{L}\d_]?\d)*/u;

/** Read from the text, since Hermes on iOS has no `formatToParts` for numbers. */
function marksIn(formatter: Intl.NumberFormat): Marks {
  const marks =
    digitRun()
      .exec(asciiDigits(formatter.format(1234567.125)))?.[0]
      .match(/\D/g) ?? [];
  return { decimal: marks.pop() ?? ".", group: marks[0] ?? "" };
}

/** Hermes cannot format a bigint. What that costs in digits shows when the text is read back. */
function formatWith(formatter: Intl.NumberFormat, value: number | bigint): string {
  try {
    return formatter.format(value);
  } catch {
    return formatter.format(Number(value));
  }
}

const marksOf = /* @__PURE__ */ remembered((locale: string): Marks =>
  // The commonest locale is spared the cost of starting Intl.
  locale === "en-US"
    ? { decimal: ".", group: "," }
    : marksIn(new Intl.NumberFormat(locale, { numberingSystem: "latn" })),
);

/** By locale and format, as JSON. It has all of the author's format but what would round a number or hide its sign. */
const formatterOf = /* @__PURE__ */ remembered((key: string): Intl.NumberFormat => {
  const [locale, format] = JSON.parse(key) as [string, Intl.NumberFormatOptions];
  const kept = Object.entries(format).filter(
    ([name, setting]) => !/^(max|notation|rounding)|Significant/.test(name) && setting !== "never",
  );
  const options = { ...Object.fromEntries(kept), maximumFractionDigits: 20 };
  const least = (given: object): number =>
    new Intl.NumberFormat(locale, given).resolvedOptions().minimumFractionDigits ?? 0;
  // An amount that the author shows in whole units has all of its cents where it has any.
  const inWholes = format.style === "currency" && !least(format);
  return new Intl.NumberFormat(locale, {
    ...options,
    minimumFractionDigits: least(inWholes ? { style: "currency", currency: format.currency } : format),
    ...(inWholes && { trailingZeroDisplay: "stripIfInteger" }),
  });
});

/** Unicode lays every script's digits out in runs of ten, from zero. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return (code - start) % 10;
}

/** Full-width forms as ASCII. NFKC would also turn "5²" into 52. */
export const narrow = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replaceAll("\uffe5", "¥");

/** Any script's digits as ASCII, without the invisible marks between them. */
export const asciiDigits = (text: string): string =>
  narrow(text.replace(/\p{Cf}/gu, "")).replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)));

/** Drops spaces, and the invisible marks that come with pasted text, from both ends. */
export function trim(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  const blank = /[\s\p{Cf}]/u;
  let start = 0;
  let end = text.length;
  while (start < end && blank.test(text[start]!)) start++;
  while (end > start && blank.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

export interface NumberStyle {
  bigint?: boolean;
  prefix?: string | undefined;
  suffix?: string | undefined;
  format?: Intl.NumberFormatOptions | undefined;
}

/** Moves the decimal point of plain digits, which arithmetic would not do exactly. */
function shifted(digits: string, places: number): string {
  const [, sign = "", whole = "", fraction = ""] = /^(-?)(\d*)\.?(\d*)$/.exec(digits)!;
  const all = `00${whole}${fraction}00`;
  const point = 2 + whole.length + places;
  const decimals = /^\d*[1-9]/.exec(all.slice(point))?.[0];
  const moved = (all.slice(0, point).replace(/^0+/, "") || "0") + (decimals ? `.${decimals}` : "");
  return moved === "0" ? moved : sign + moved;
}

function withoutAffixes(text: string, locale: string, { prefix, suffix, format }: NumberStyle): string {
  const sample = format?.style ? formatterOf(JSON.stringify([locale, format])).format(2) : "";
  const signs = asciiDigits(sample).replace("+", "").split(digitRun());
  let rest = text;
  for (const affix of [prefix, suffix, ...signs, format?.style === "percent" ? "%" : ""]) {
    const own = trim(narrow(affix ?? "")).toLowerCase();
    // An affix such as "000" or "." cannot be told from the number.
    if (!own || /^[\d.,+-]|[\d,+-]$/.test(own)) continue;
    const [, sign = "", body = ""] = /^([+-]?)\s*(.*)$/s.exec(rest)!;
    if (body.toLowerCase().startsWith(own)) rest = sign + trim(body.slice(own.length));
    else if (body.toLowerCase().endsWith(own)) rest = sign + trim(body.slice(0, -own.length));
  }
  return rest;
}

/** In threes, or as in India: a three, then twos. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;
const MAX_LENGTH = 1000;

type NumberReading = Reading<number | bigint>;

/** A group mark counts only where one belongs, which is what tells a slip such as "1,5" in English from a number. */
function readDigits(sign: string, body: string, { decimal, group }: Marks, style: NumberStyle): NumberReading {
  const [grouped = "", fraction = "", ...more] = body.replaceAll("\u066b", decimal).split(decimal);
  const marked = [...grouped].map((char) => (char === group || /[\p{Zs}'’\u066c]/u.test(char) ? "_" : char)).join("");
  const whole = GROUPED.test(marked) ? marked.replaceAll("_", "") : marked;
  if (more.length || !/^\d+$/.test(whole + fraction)) return { kind: "unreadable", reason: "text" };

  const digits = shifted(`${sign === "-" ? sign : ""}${whole}.${fraction}`, style.format?.style === "percent" ? -2 : 0);
  if (style.bigint)
    return digits.includes(".") ? { kind: "unreadable", reason: "text" } : { kind: "value", value: BigInt(digits) };
  const value = Number(digits);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && plainDigits(value) === digits
    ? { kind: "value", value }
    : { kind: "unreadable", reason: "precision" };
}

const plainly = (text: string): string => asciiDigits(text).replace(/[\u2010-\u2013\u2212\ufe63]/g, "-");

/** What stands before and after the digits of a number. */
const frameOf = (text: string): string => text.replace(digitRun(), "0").replace(/\s/g, "").toLowerCase();

/** Reads a number that is written as its format writes it: the one whose own text has the same words and signs. */
export function readFormatted(typed: string, locale: string, style: NumberStyle): NumberReading | undefined {
  const text = plainly(typed);
  const digits = digitRun().exec(text)?.[0];
  if (!style.format || !digits || text.length > MAX_LENGTH) return undefined;
  const formatter = formatterOf(JSON.stringify([locale, style.format]));
  return ["", "-"]
    .map((sign) => readDigits(sign, digits, marksIn(formatter), style))
    .find(
      (reading) => reading.kind === "value" && frameOf(plainly(formatWith(formatter, reading.value))) === frameOf(text),
    );
}

/** Reads a number as its format writes it, or as people write it in a locale. */
export function readNumber(typed: string, locale: string, style: NumberStyle = {}): NumberReading {
  // Most numbers are a few plain digits, which every locale reads alike.
  if (/^\d{1,15}$/.test(typed) && !style.format)
    return { kind: "value", value: (style.bigint ? BigInt : Number)(typed) };
  if (!trim(typed)) return { kind: "blank" };
  if (typed.length > MAX_LENGTH) return { kind: "unreadable", reason: "precision" };
  const text = trim(plainly(typed));
  const [, sign = "", body = ""] = /^([+-]?)\s*([^_]*)$/.exec(withoutAffixes(text, locale, style)) ?? [];
  return (
    readFormatted(withoutAffixes(text, locale, { ...style, format: undefined }), locale, style) ??
    readDigits(sign, body, marksOf(locale), style)
  );
}

/** Like `String`, but never with an exponent. */
function plainDigits(value: number | bigint): string {
  const [, sign, first, rest = "", exponent] = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(String(value)) ?? [];
  if (!exponent) return String(value);
  const power = Number(exponent);
  return sign + (power < 0 ? `0.${"0".repeat(-power - 1)}${first}${rest}` : `${first}${rest.padEnd(power, "0")}`);
}

/** A number as it is edited: every digit, no grouping, and the locale's decimal mark. A percentage is in hundredths. */
export function numberText(value: number | bigint, locale: string, format?: NumberStyle["format"]): string {
  const isPercent = format?.style === "percent" && Number.isFinite(Number(value));
  const digits = isPercent ? `${shifted(plainDigits(value), 2)}%` : plainDigits(value);
  return digits.replace(".", () => marksOf(locale).decimal);
}

/** A number in the author's format. Where that would not be read back as the same number, it is as it is edited. */
export function formatNumber(value: number | bigint, locale: string, format: Intl.NumberFormatOptions): string {
  const text = formatWith(formatterOf(JSON.stringify([locale, format])), value);
  const reading = readNumber(text, locale, { format, bigint: typeof value === "bigint" });
  return reading.kind === "value" && reading.value === value ? text : numberText(value, locale, format);
}
