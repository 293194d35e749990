import { dayOf } from "../values/text/dates.js";
import { dayInWords } from "../values/text/days.js";
import type { Region } from "../values/tree/field.js";

const SIZE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"] as const;

/** A file size. A limit such as `5 * 1024 * 1024` was meant as 5 MB, and is written so. */
export function sizeInWords(bytes: number, { locale }: Region): string {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = Math.min(Math.floor(Math.log(Math.max(bytes, 1)) / Math.log(base) + 1e-9), SIZE_UNITS.length - 1);
  const unitDisplay = power ? "short" : "long";
  return (bytes / base ** power).toLocaleString(locale, {
    style: "unit",
    unit: SIZE_UNITS[power],
    unitDisplay,
    maximumFractionDigits: 1,
  });
}

/** A day, or a moment if `withTime`. UTC midnight is a day wherever it is read. */
export function dateInWords(instant: number, { locale, timeZone }: Region, withTime: boolean): string {
  if (withTime)
    return new Date(instant).toLocaleString(locale, {
      dateStyle: "long",
      timeStyle: "short",
      calendar: "gregory",
      timeZone,
    });
  return dayInWords(dayOf(instant, timeZone), locale);
}

export const listInWords = (
  items: readonly string[],
  { locale }: Region,
  type: "conjunction" | "disjunction",
): string =>
  // Hermes has no ListFormat.
  Intl.ListFormat ? new Intl.ListFormat(locale, { type }).format(items) : items.join(", ");

/** "PNG or JPEG", from MIME types and extensions. */
export function fileTypesInWords(types: readonly string[], region: Region): string {
  const names = types.map((type) =>
    type.endsWith("/*")
      ? type.slice(0, -2)
      : type
          .replace(/^.*[/.]|\+.*$/g, "")
          .replace(/^plain$/, "txt")
          .toUpperCase(),
  );
  return listInWords([...new Set(names)], region, "disjunction");
}
