import { asciiDigits } from "./numbers.js";
import { remembered } from "./remembered.js";

type Part = "year" | "month" | "day";
export type DayParts = Record<Part, string>;

const PARTS = ["year", "month", "day"] as const;
const ISO_DAY = /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)$/;

/** Every day is shown in the Gregorian calendar, which is the one that values are in. */
const formatter = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options });

/** How a locale writes a day in digits: its three parts, and the marks between them. */
const patternOf = /* @__PURE__ */ remembered((locale: string): readonly Intl.DateTimeFormatPart[] => {
  const parts = formatter(locale, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0);
  const pattern = parts.filter(({ type }) => type !== "era");
  // With the year first, only ISO's order can be told from ISO.
  const isYearFirst = pattern.find(({ type }) => type !== "literal")!.type === "year";
  let next = 0;
  return pattern.map((part) => (isYearFirst && part.type !== "literal" ? { ...part, type: PARTS[next++]! } : part));
});

const fold = (text: string, locale: string): string => asciiDigits(text).toLocaleLowerCase(locale).normalize();
const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

/** What a locale's formatters write in a day: the names of the months, longest first, and the words around them. */
const vocabularyOf = /* @__PURE__ */ remembered((locale: string) => {
  const months: [name: string, month: number][] = [];
  const words = new Set<string>();
  const styles = [{ dateStyle: "long" }, { dateStyle: "medium" }, { month: "long" }, { month: "short" }, {}] as const;
  for (const style of styles) {
    const format = formatter(locale, style);
    for (let month = 1; month <= 12; month++)
      for (const { type, value } of format.formatToParts(Date.UTC(2030, month - 1))) {
        const text = fold(value, locale);
        if (type === "month" && !/\d/.test(text)) months.push([text.replace(/\.$/, ""), month]);
        else for (const word of wordsIn(text)) words.add(word);
      }
  }
  // A short name that two months share names neither.
  const named = months.filter(([name, month]) => months.every((other) => other[0] !== name || other[1] === month));
  return { months: named.sort(([a], [b]) => b.length - a.length), words };
});

/** What the year 2030 is called in a locale's own calendar, such as 2573 in Thai. */
const ownYearOf = /* @__PURE__ */ remembered((locale: string): number => {
  const year = new Intl.DateTimeFormat(locale, { year: "numeric" }).format(Date.UTC(2030, 6));
  return Number(/\d+/.exec(asciiDigits(year)));
});

/** Whether a year is likelier to be of the locale's own calendar than of the Gregorian. */
const isOwnYear = (year: number, locale: string): boolean =>
  ownYearOf(locale) !== 2030 && Math.abs(year - ownYearOf(locale)) < 250;

export const writeDay = (parts: DayParts, locale: string): string =>
  patternOf(locale)
    .map(({ type, value }) => parts[type as Part] ?? value.replace(/\p{Cf}/gu, ""))
    .join("")
    .trim();

/** An ISO day as a locale writes it. Any other text stays as it is. */
export function dayText(iso: string, locale: string): string {
  const parts = ISO_DAY.exec(iso)?.groups;
  return parts ? writeDay(parts as DayParts, locale) : iso;
}

/** An ISO day with its month's name. Where that would not be read back as the same day, it is in digits. */
export function dayInWords(iso: string, locale: string): string {
  const text = formatter(locale, { dateStyle: "long" }).format(Date.parse(iso));
  return isoDay(text, locale) === iso ? text : dayText(iso, locale);
}

/** The year, month and day in a text, in that order. */
function numbersIn(text: string, locale: string): (string | undefined)[] {
  let rest = text;
  let month: string | undefined;
  if (/[^\d\s./-]/.test(text)) {
    const { months, words } = vocabularyOf(locale);
    const isWhole = (name: string): boolean =>
      text.includes(name) && wordsIn(text.replace(name, " ")).every((word) => words.has(word));
    const [name, number] = months.find(([each]) => isWhole(each)) ?? [""];
    if (!isWhole(name)) return [];
    rest = text.replace(name, " ");
    month = number?.toString();
  }
  const numbers = rest.match(/\d+/g) ?? [];
  if (month)
    return numbers.length !== 2
      ? []
      : numbers[0].length === 4
        ? [numbers[0], month, numbers[1]]
        : [numbers[1], month, numbers[0]];

  const own = patternOf(locale).flatMap(({ type }) => (type === "literal" ? [] : type));
  const unbroken = new RegExp(`^${own.map((part) => `(\\d{${part === "year" ? 4 : 2}})`).join("")}$`);
  const three = unbroken.exec(text)?.slice(1) ?? numbers;
  if (three.length !== 3) return [];
  return three[0]!.length === 4 ? three : PARTS.map((part) => three[own.indexOf(part)]);
}

/**
 * A typed day as ISO: in the locale's order, with the year first, or with a month's name. A day that does not exist is
 * none, and nor is one whose year has two digits or may be of another calendar.
 */
export function isoDay(typed: string, locale: string): string | undefined {
  const text = typed.length > 100 || typed.includes(":") ? "" : fold(typed, locale).trim();
  const [year = "", month = "", day = ""] = numbersIn(text, locale);
  const iso = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const exists = ISO_DAY.test(iso) && new Date(iso).toJSON()?.startsWith(iso);
  return exists && !isOwnYear(Number(year), locale) ? iso : undefined;
}
