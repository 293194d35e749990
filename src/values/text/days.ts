import { asciiDigits } from "./numbers.js";
import { remembered } from "./remembered.js";

type Part = "year" | "month" | "day";
export type DayParts = Record<Part, string>;

/** How a locale writes a day in digits: its three parts, and the marks between them. */
const patternOf = /* @__PURE__ */ remembered((locale: string): readonly Intl.DateTimeFormatPart[] => {
  const digits = { year: "numeric", month: "2-digit", day: "2-digit", calendar: "gregory" } as const;
  return new Intl.DateTimeFormat(locale, digits).formatToParts(0).filter(({ type }) => type !== "era");
});

export const writeDay = (parts: DayParts, locale: string): string =>
  patternOf(locale)
    .map(({ type, value }) => parts[type as Part] ?? value.replace(/\p{Cf}/gu, ""))
    .join("")
    .trim();

/** An ISO day as a locale writes it. Any other text stays as it is. */
export function dayText(iso: string, locale: string): string {
  const parts = /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)$/.exec(iso)?.groups;
  return parts ? writeDay(parts as DayParts, locale) : iso;
}

/** A typed day as ISO, from the locale's order or with the year first. A year of two digits could be any, so it is none. */
export function isoDay(typed: string, locale: string): string | undefined {
  const text = asciiDigits(typed).trim();
  const own = patternOf(locale).flatMap(({ type }) => (type === "literal" ? [] : (type as Part)));
  const unbroken = new RegExp(`^${own.map((part) => `(\\d{${part === "year" ? 4 : 2}})`).join("")}$`);
  const [, ...numbers] = /^(\d+)[-./ 年]+(\d+)[-./ 月]+(\d+)[.日]?$/.exec(text) ?? unbroken.exec(text) ?? [];
  const order: Part[] = numbers[0]?.length === 4 ? ["year", "month", "day"] : own;
  const [year, month, day] = (["year", "month", "day"] as const).map((part) => numbers[order.indexOf(part)] ?? "");
  return year!.length === 4 ? `${year}-${month!.padStart(2, "0")}-${day!.padStart(2, "0")}` : undefined;
}
