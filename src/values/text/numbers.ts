import { getOrMake } from "../objects.js";
import type { Unreadable } from "../tree/field.js";
import { remembered } from "./remembered.js";

export type Reading<Value> =
  { kind: "blank" } | { kind: "value"; value: Value } | { kind: "unreadable"; reason: Unreadable };

interface Marks {
  decimal: string;
  group: string;
}

const marksOf = /* @__PURE__ */ remembered((locale: string): Marks => {
  // The commonest locale is spared the cost of starting Intl.
  if (locale === "en-US") return { decimal: ".", group: "," };
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { decimal: mark("decimal"), group: mark("group") };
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
const shifted = (digits: string, places: number): number => Number(`${digits}e${places}`);

function withoutAffixes(text: string, locale: string, { prefix, suffix, format }: NumberStyle): string {
  const parts = format?.style ? new Intl.NumberFormat(locale, format).formatToParts(2) : [];
  const signs = parts.flatMap(({ type, value }) => (/currency|percent|unit/.test(type) ? value : []));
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

/**
 * Reads a number as people write it in a locale. A group mark counts only where one belongs, which is what tells a
 * slip such as "1,5" in English from a number.
 */
export function readNumber(typed: string, locale: string, style: NumberStyle = {}): Reading<number | bigint> {
  // Most numbers are a few plain digits, which every locale reads alike.
  if (/^\d{1,15}$/.test(typed) && !style.format)
    return { kind: "value", value: (style.bigint ? BigInt : Number)(typed) };
  if (!trim(typed)) return { kind: "blank" };
  if (typed.length > MAX_LENGTH) return { kind: "unreadable", reason: "precision" };
  const { decimal, group } = marksOf(locale);
  const plain = asciiDigits(typed).replace(/[\u2010-\u2013\u2212\ufe63]/g, "-");

  const [, sign = "", body = ""] = /^([+-]?)\s*([^_]*)$/.exec(withoutAffixes(trim(plain), locale, style)) ?? [];
  const [grouped = "", fraction = "", ...more] = body.replaceAll("\u066b", decimal).split(decimal);
  const marked = [...grouped].map((char) => (char === group || /[\p{Zs}'’\u066c]/u.test(char) ? "_" : char)).join("");
  const whole = GROUPED.test(marked) ? marked.replaceAll("_", "") : marked;
  if (more.length || !/^\d+$/.test(whole + fraction)) return { kind: "unreadable", reason: "text" };

  const decimals = /^\d*[1-9]/.exec(fraction)?.[0] ?? "";
  const digits = (whole.replace(/^0+/, "") || "0") + (decimals && `.${decimals}`);
  const signed = sign === "-" && digits !== "0" ? `-${digits}` : digits;
  if (style.bigint) return decimals ? { kind: "unreadable", reason: "text" } : { kind: "value", value: BigInt(signed) };
  const value = Number(signed);
  const exact = Math.abs(value) <= Number.MAX_SAFE_INTEGER && plainDigits(value) === signed;
  return exact
    ? { kind: "value", value: style.format?.style === "percent" ? shifted(signed, -2) : value }
    : { kind: "unreadable", reason: "precision" };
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
  if (format?.style === "percent" && typeof value === "number" && Number.isFinite(value))
    return `${numberText(shifted(plainDigits(value), 2), locale)}%`;
  return plainDigits(value).replace(".", marksOf(locale).decimal);
}

const formatters = new Map<string, Intl.NumberFormat>();

/** A number in the author's format, but for whatever in that would round it or hide its sign. */
export function formatNumber(value: number | bigint, locale: string, format: Intl.NumberFormatOptions): string {
  if (/\.\d{21}/.test(plainDigits(value))) return numberText(value, locale, format);
  const formatter = getOrMake(formatters, locale + JSON.stringify(format), () => {
    const kept = Object.entries(format).filter(
      ([name, setting]) => !/^(max|notation|rounding)|Significant/.test(name) && setting !== "never",
    );
    const { minimumFractionDigits } = new Intl.NumberFormat(locale, format).resolvedOptions();
    return new Intl.NumberFormat(locale, {
      ...Object.fromEntries(kept),
      minimumFractionDigits,
      maximumFractionDigits: 20,
    });
  });
  return formatter.format(value);
}
