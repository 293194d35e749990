import fc from "fast-check";
import { expect, test } from "vitest";
import { numberText, readNumber } from "../../src/values/text/numbers";
import { runs } from "../support/arbitrary-schema";

test.each([
  ["en-US", " 1,234.5\u00a0", 1234.5],
  ["en-US", "1 234 567", 1234567],
  ["en-US", "12,34,567", 1234567],
  ["en-US", "−.5", -0.5],
  ["en-US", "+5.", 5],
  ["en-US", "007", 7],
  ["en-US", "－１，２３４．５", -1234.5],
  ["en-US", "١٬٢٣٤٫٥", 1234.5],
  ["en-US", "१२३", 123],
  ["en-US", "\u200e-3", -3],
  ["de-DE", "1.234,5", 1234.5],
  ["de-DE", "1.234", 1234],
  ["de-CH", "1'234.5", 1234.5],
  ["fr-FR", "1\u202f234,5", 1234.5],
])("in %s, %j is %d", (locale, text, value) => {
  expect(readNumber(text, locale)).toEqual({ kind: "value", value });
});

test.each([
  [
    "en-US",
    [
      "1,5",
      "0,123",
      "1,2345",
      "1234,567",
      ",123",
      "1,",
      "1 2",
      "1.2.3",
      "1.234,5",
      "12k",
      "1e3",
      "0x10",
      "5²",
      "½",
      "--1",
      "1-",
      "-",
      ".",
      "1_000",
      "Infinity",
      "$5",
    ],
  ],
  ["en-US", ["9007199254740993", "0.12345678901234567890123", "1".repeat(5000)]],
  ["de-DE", ["12.50", "1,234.5", "0.500"]],
  ["fr-FR", ["1.234"]],
])("in %s, what would be misread is refused", (locale, texts) => {
  expect(texts.filter((text) => readNumber(text, locale).kind !== "unreadable")).toEqual([]);
});

test("the field's own prefix and suffix may be typed again, and nothing else", () => {
  const read = (text) => readNumber(text, "en-US", { prefix: "$", suffix: "kg" }).value;
  expect(["$12", "-$ 12", "$-12", "12 KG", "$12kg", "12 g", "€12", "-$-12"].map(read)).toEqual([
    12,
    -12,
    -12,
    12,
    12,
    undefined,
    undefined,
    undefined,
  ]);
});

const LOCALES = [
  "en-US",
  "en-IN",
  "de-DE",
  "de-CH",
  "fr-FR",
  "es-ES",
  "pt-BR",
  "sv-SE",
  "ja-JP",
  "zh-CN",
  "ar-EG",
  "ar-MA",
  "fa-IR",
  "bn-BD",
  "he-IL",
];

test("a number formatted in any of these locales reads back the same", () => {
  const number = fc
    .oneof(fc.maxSafeInteger(), fc.double({ min: -1e15, max: 1e15, noNaN: true }))
    .map((value) => value + 0);
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), number, fc.bigInt(), (locale, value, big) => {
      const formatted = value.toLocaleString(locale, { maximumSignificantDigits: 21 });
      expect(readNumber(formatted, locale).value).toBe(value);
      expect(readNumber(numberText(value, locale), locale).value).toBe(value);
      expect(readNumber(big.toLocaleString(locale), locale, { bigint: true }).value).toBe(big);
    }),
    runs(1500),
  );
});

test("plain digits read the same with and without a space before them", () => {
  const style = fc.constantFrom({}, { bigint: true }, { prefix: "$", suffix: "000" }, { format: { style: "percent" } });
  fc.assert(
    fc.property(
      fc.constantFrom(...LOCALES),
      fc.stringMatching(/^\d{1,18}$/, { size: "max" }),
      style,
      (locale, digits, style) => {
        expect(readNumber(digits, locale, style)).toEqual(readNumber(` ${digits}`, locale, style));
      },
    ),
    runs(500),
  );
});
