import type { FieldNode, MixedNode, StringNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { booleanInput, booleanMeaning, isBlankValue } from "../tree/blank.js";
import type { Field, Region } from "../tree/field.js";
import { dateText, onAnotherDay, readDate } from "./dates.js";
import { isoDay } from "./days.js";
import { readJsonText } from "./json.js";
import { asciiDigits, narrow, numberText, readNumber, trim, type Reading } from "./numbers.js";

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

/** A code is often written, and copied, in groups. */
export const codeIn = (text: string): string => asciiDigits(text).replace(/[\s\p{Pd}]/gu, "");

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
  const readings = node.members
    .toSorted((a, b) => rank(a) - rank(b))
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
    node.widget === "otp" ? codeIn(typed) : (node.widget === "calendar" && isoDay(typed, region.locale)) || typed;
  if (node.widget === "json") return readJsonText(text);
  // A native input takes "24" for the year 24.
  const isDay = node.kind === "date" || /^date/.test(node.widget ?? "");
  if (isDay && EARLY.test(text) && !EARLY.test(anyText(initial))) return { kind: "unreadable", reason: "year" };
  if (node.preprocessed && node.kind !== "boolean" && node.kind !== "choice")
    return node.kind === "string" || trim(text) ? reads(text) : BLANK;
  if (node.kind === "string") return readString(node, text);
  if (node.kind === "mixed") return readMixed(node, text, region, initial);
  if (node.kind === "custom") return reads(text);
  const word = trim(text);
  if (!word) return BLANK;
  switch (node.kind) {
    case "number":
      return readNumber(text, region.locale, {
        bigint: node.bigint,
        prefix: node.meta.prefix,
        suffix: node.meta.suffix,
        format: node.widget === "number" ? node.meta.format : undefined,
      });
    case "date":
      return onAnotherDay(node, word, initial, region.timeZone) ?? readDate(node, word, region.timeZone);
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

export const textOf = (field: Field): string =>
  field.text ?? (field.unreadable ? anyText(field.value) : valueText(field.node, field.value, field.tree.region));
