import type { DateNode, FieldNode, MixedNode, StringNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { booleanInput, booleanMeaning, isBlankValue } from "../tree/blank.js";
import type { Field, Region } from "../tree/field.js";
import { dateText, onAnotherDay, readDate } from "./dates.js";
import { dayText, isoDay } from "./days.js";
import { readJsonText } from "./json.js";
import {
  asciiDigits,
  formatNumber,
  narrow,
  numberText,
  readFormatted,
  readNumber,
  trim,
  type NumberStyle,
  type Reading,
} from "./numbers.js";

const BLANK = { kind: "blank" } as const;
const UNREADABLE = { kind: "unreadable", reason: "text" } as const;
const reads = (value: unknown): Reading<unknown> => (value === "" ? BLANK : { kind: "value", value });

const EARLY = /^0\d{3}-/;

/** Formats that are written in groups but checked without them. */
const GROUPED_FORMATS = new Set(["e164", "iban"]);

function readString(node: StringNode, text: string): Reading<unknown> {
  if ((node.widget === "password" && !node.format) || node.widget === "textarea") return reads(text);
  // Emoji hold the joiners that `trim` takes for stray marks.
  const trimmed = node.format === "emoji" ? text.trim() : trim(text);
  if (!node.format) {
    // Free text goes as typed. A pattern that only the trimmed text fits shows that this is an id or a code.
    const stray = trimmed !== text && node.patterned && !passesBuiltIns(node.schema, text);
    return reads(stray && (!trimmed || passesBuiltIns(node.schema, trimmed)) ? trimmed : text);
  }
  const tidy = GROUPED_FORMATS.has(node.format) ? narrow(trimmed).replace(/[\s().-]/g, "") : narrow(trimmed);
  return reads(
    tidy !== trimmed && !passesBuiltIns(node.schema, trimmed) && passesBuiltIns(node.schema, tidy) ? tidy : trimmed,
  );
}

/** A code is often written, and copied, in groups. Dashes go too, unless its pattern has one. */
export const codeIn = (text: string, { pattern }: Pick<StringNode, "pattern">): string =>
  asciiDigits(text).replace(
    /-/.test(pattern?.source.replace(/\w-\w(?=[^[]*\])/g, "") ?? "") ? /\s/g : /[\s\p{Pd}]/gu,
    "",
  );

/** How a number is written. A preprocess reads the text itself, and would not know a percentage from its value. */
export function numberStyleOf(node: FieldNode, { translate }: Region): NumberStyle {
  const { prefix, suffix, format } = node.meta;
  const formats = node.kind === "number" && !(node.preprocessed && format?.style === "percent");
  return {
    bigint: node.kind === "number" && node.bigint,
    prefix: prefix && (translate?.(prefix) ?? prefix),
    suffix: suffix && (translate?.(suffix) ?? suffix),
    format: formats ? format : undefined,
  };
}

/** The ISO day that a calendar's text names. A field that holds a moment also takes one, since nothing is lost. */
function calendarText(node: FieldNode, typed: string, region: Region, initial: unknown): string | undefined {
  const saved = valueText(node, initial, region);
  // A saved day stands, even with a year that could be of another calendar.
  if (!trim(typed) || typed === saved) return typed;
  if (typed === dayText(saved, region.locale)) return saved;
  const takesMore = node.preprocessed || (node.kind === "date" && node.format !== "date" && typed.includes(":"));
  return isoDay(typed, region.locale) ?? (takesMore ? typed : undefined);
}

/** A day keeps the time that the saved `Date` had, unless that alone puts it out of bounds. */
function readDay(node: DateNode, word: string, { timeZone }: Region, initial: unknown): Reading<unknown> {
  const [timed, plain] = [onAnotherDay(node, word, initial, timeZone), readDate(node, word, timeZone)];
  const passes = (reading: Reading<unknown>): boolean =>
    reading.kind === "value" && passesBuiltIns(node.schema, reading.value);
  return timed && (passes(timed) || !passes(plain)) ? timed : plain;
}

/** Literals go first, then text that the author transforms, then the type that the field was loaded with, then the rest in order. */
function readMixed(node: MixedNode, text: string, region: Region, initial: unknown): Reading<unknown> {
  const rank = (member: FieldNode): number =>
    member.kind === "constant" || member.kind === "choice"
      ? 0
      : member.kind === "string" && member.transformed
        ? 0.5
        : !isBlankValue(initial) && passesBuiltIns(member.schema, initial)
          ? 1
          : 2;
  const readings = [...node.members]
    .sort((a, b) => rank(a) - rank(b))
    .map((member) => ({ member, reading: readText({ ...member, meta: node.meta, widget: "text" }, text, region) }));
  const values = readings.filter(({ reading }) => reading.kind === "value");
  const accepted = values.find(
    ({ member, reading }) => reading.kind === "value" && passesBuiltIns(member.schema, reading.value),
  );
  return (accepted ?? values[0])?.reading ?? (trim(text) ? UNREADABLE : BLANK);
}

/** Turns what a person typed into the schema's input. */
export function readText(node: FieldNode, typed: string, region: Region, initial?: unknown): Reading<unknown> {
  const text =
    node.widget === "otp"
      ? codeIn(typed, node as StringNode)
      : node.widget === "calendar"
        ? calendarText(node, typed, region, initial)
        : typed;
  if (text === undefined) return UNREADABLE;
  if (node.widget === "json") return readJsonText(text);
  // A native input takes "24" for the year 24.
  const isDay = node.kind === "date" || /^(date|calendar)/.test(node.widget ?? "");
  if (isDay && EARLY.test(text) && !EARLY.test(anyText(initial))) return { kind: "unreadable", reason: "year" };
  // A preprocess would not know the field's own format, so it is given the number.
  const formatted =
    node.preprocessed && /[^\d\s.,+-]/.test(text) && readFormatted(text, region.locale, numberStyleOf(node, region));
  if (formatted) return formatted;
  if (node.preprocessed && node.kind !== "boolean" && node.kind !== "choice")
    return node.kind === "string" || trim(text) ? reads(text) : BLANK;
  if (node.kind === "string") return readString(node, node.widget === "calendar" ? trim(text) : text);
  if (node.kind === "mixed") return readMixed(node, text, region, initial);
  if (node.kind === "custom") return reads(text);
  const word = trim(text);
  if (!word) return BLANK;
  switch (node.kind) {
    case "number":
      return readNumber(text, region.locale, {
        ...numberStyleOf(node, region),
        ...(node.widget !== "number" && { format: undefined }),
      });
    case "date":
      return readDay(node, word, region, initial);
    case "boolean": {
      const meaning = booleanMeaning(node, word);
      return meaning === undefined ? UNREADABLE : reads(booleanInput(node, meaning));
    }
    case "choice":
    case "constant": {
      const values = node.kind === "choice" ? node.choices.map(({ value }) => value) : [node.value];
      const index = values.findIndex((value) => String(value) === word);
      return index < 0 ? UNREADABLE : reads(values[index]);
    }
    default:
      return UNREADABLE;
  }
}

/** Any value as text, so that one of the wrong type can still be seen. */
export function anyText(value: unknown): string {
  if (value instanceof Blob) return (value as File).name ?? "";
  if (typeof value !== "object" || value === null) return String((value as string | undefined) ?? "");
  try {
    return JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part)).replace(
      /^"|"$/g,
      "",
    );
  } catch {
    return "…";
  }
}

/** A value as its control shows it. */
export function valueText(node: FieldNode, value: unknown, { locale, timeZone }: Region): string {
  if (node.widget === "json" && value !== undefined && value !== null) return JSON.stringify(value, null, 2);
  if (node.kind === "date") return dateText(node, value, timeZone) ?? anyText(value);
  // A preprocess is handed text as it stands, and is likely to call Number on it.
  if (typeof value === "number" || typeof value === "bigint")
    return node.preprocessed
      ? numberText(value, "en-US")
      : numberText(value, locale, node.widget === "number" ? node.meta.format : undefined);
  return anyText(value);
}

/** A number as messages, sliders and reviews name it: as its field shows it, and in a way that can be typed in there. */
export function numberInWords(node: FieldNode, value: number | bigint, region: Region): string {
  const { locale } = region;
  const style = numberStyleOf(node, region);
  const { prefix = "", suffix = "", format } = style;
  // A year or a reference number is not written in groups.
  const isPlain = node.preprocessed || (typeof value === "number" && Math.abs(value) < 10_000);
  const digits = format
    ? formatNumber(value, locale, format)
    : isPlain
      ? valueText(node, value, region)
      : formatNumber(value, locale, {});
  return node.preprocessed ? digits : `${prefix}${digits} ${suffix}`.trim();
}

export const textOf = (field: Field): string =>
  field.text ?? (field.unreadable ? anyText(field.value) : valueText(field.node, field.value, field.tree.region));
