import fc from "fast-check";
import { describeSchema } from "schemaform/core";
import { parseSubmission } from "schemaform/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { dayInWords, dayText, isoDay } from "../../src/values/text/days";
import { formatNumber } from "../../src/values/text/numbers";
import { numberInWords, readText, valueText } from "../../src/values/text/text";
import { runs } from "../support/arbitrary-schema";

const LOCALES =
  `af am ar ar-EG ar-SA az be bg bn ca cs cy da de de-AT de-CH el en-GB en-IN en-US en-ZA es es-MX et eu fa
  fi fil fr fr-CA fr-CH ga gu he hi hr hu hy id is it ja ja-u-ca-japanese ka kk km kn ko ky lo lt lv mk ml mn mr ms my nb ne
  nl pa pl ps pt-BR pt-CV pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi zh zh-TW zu`.split(/\s+/);
const locale = fc.constantFrom(...LOCALES);
const day = fc.integer({ min: -25_000, max: 60_000 }).map((days) => new Date(days * 86_400_000).toJSON().slice(0, 10));
const number = fc.oneof(
  fc.integer({ min: -3, max: 25 }),
  fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
  fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 99 })).map(([a, b]) => a / b),
);
const format = fc
  .tuple(
    fc.oneof(
      fc.record({
        style: fc.constant("currency"),
        currency: fc.constantFrom("USD", "EUR", "JPY", "CHF", "KWD", "CVE"),
        currencyDisplay: fc.constantFrom("symbol", "code", "name", "narrowSymbol"),
        currencySign: fc.constantFrom("standard", "accounting"),
      }),
      fc.record({
        style: fc.constant("unit"),
        unit: fc.constantFrom("day", "celsius", "kilometer-per-hour", "percent"),
        unitDisplay: fc.constantFrom("long", "short", "narrow"),
      }),
      fc.constantFrom({ style: "percent" }, {}),
    ),
    fc.constantFrom(
      {},
      { signDisplay: "always" },
      { notation: "compact" },
      { maximumFractionDigits: 0 },
      { useGrouping: false },
    ),
  )
  .map(([style, more]) => ({ ...style, ...more }));

test.each(LOCALES)("in %s, each month's day is read back from its digits and from its words", (locale) => {
  for (let month = 1; month <= 12; month++) {
    const iso = `2030-${String(month).padStart(2, "0")}-04`;
    const written = ["long", "medium"].map((dateStyle) =>
      new Date(iso).toLocaleDateString(locale, { dateStyle, calendar: "gregory", timeZone: "UTC" }),
    );
    expect([dayText(iso, locale), dayInWords(iso, locale), iso].map((text) => isoDay(text, locale))).toEqual([
      iso,
      iso,
      iso,
    ]);
    // Text that the form did not write is read rightly or not at all. So is a day in the locale's own calendar.
    const own = new Date(iso).toLocaleDateString(locale, { timeZone: "UTC" });
    for (const text of locale === "ky" ? written : [...written, own])
      expect([iso, undefined], text).toContain(isoDay(text, locale));
  }
});

test("a number's text, focused, formatted or in a message, is read back as that number", () => {
  const counts = { formatted: 0, all: 0 };
  const affix = fc.constantFrom({}, {}, { prefix: "~" }, { suffix: "each" });
  const property = fc.property(locale, number, format, affix, (locale, value, format, affix) => {
    const node = describeSchema(z.object({ n: z.number() }), { fields: { n: { format, ...affix } } }).fields.get("n");
    const region = { locale, timeZone: "UTC" };
    const [edited, shown] = [valueText(node, value, region), formatNumber(value, locale, format)];
    for (const text of [edited, shown, numberInWords(node, value, region)])
      expect(readText(node, text, region), text).toEqual({ kind: "value", value: value + 0 });
    if (format.currency) counts.all++;
    if (format.currency && shown !== edited) counts.formatted++;
  });
  fc.assert(property, runs(3000));
  // Plain digits are read back too, so falling back to them must stay rare.
  expect(counts.formatted / counts.all).toBeGreaterThan(0.98);
});

test("the limit that a server's message names can be posted back, and is that limit", async () => {
  const named = (_, limit) => limit;
  const messages = { atLeast: named, onOrAfter: named };
  const limited = fc.oneof(
    day.map((iso) => [new Date(iso), z.date().min(new Date(iso)), { widget: "calendar" }, "1850-01-01"]),
    fc.tuple(number, format).map(([limit, format]) => [limit + 0, z.number().min(limit), { format }, "-99999999999"]),
  );
  const property = fc.asyncProperty(locale, limited, async (locale, [limit, schema, meta, tooLow]) => {
    const post = (text) =>
      parseSubmission(z.object({ n: schema }), new URLSearchParams({ n: text }), {
        fields: { n: meta },
        locale,
        messages,
      });
    const [text] = (await post(tooLow)).fieldErrors.n;
    expect((await post(text)).data, text).toEqual({ n: limit });
  });
  await fc.assert(property, runs(400));
});

test.each([
  ["en-US", "March 4, 2030", "2030-03-04"],
  ["en-US", "4 mar 2030", "2030-03-04"],
  ["de", "4. März 2030", "2030-03-04"],
  ["ru", "4 марта 2030 г.", "2030-03-04"],
  ["ja", "2030年3月4日", "2030-03-04"],
  ["en-US", "02/30/2030", undefined],
  ["en-US", "3/4/30", undefined],
  ["en-US", "March April 4 2030", undefined],
  ["en-US", "about 3/4/2030", undefined],
  ["en-US", "2030-03-04T00:00:00+01:00", undefined],
  ["th", "4/3/2573", undefined],
  ["th", "2573-03-04", undefined],
  ["fa", "۱۴۰۸/۱۲/۱۳", undefined],
])("in %s, the day %s is %s", (locale, text, iso) => expect(isoDay(text, locale)).toBe(iso));
