import { useState } from "react";
import type { TextInputProps } from "react-native";
import { placeholderOf } from "../../headless/base-binding.js";
import type { FieldNode } from "../../schema/nodes.js";
import { partOf } from "../../values/text/dates.js";
import { dayText, isoDay, writeDay } from "../../values/text/days.js";
import { asciiDigits } from "../../values/text/numbers.js";
import { textOf } from "../../values/text/text.js";
import type { NativeBinding } from "../native-kit.js";
import { PUNCTUATED } from "./keyboard.js";

type DatePart = "date" | "time" | "datetime";

const TIME = /(?:^|[\s,T]+)(\d\d?):(\d\d(?::\d\d)?)\s*(?:([ap])\.?m\.?)?$/i;

export const datePartOf = (node: FieldNode): DatePart | undefined =>
  node.kind === "date" && node.widget !== "text"
    ? partOf(node)
    : node.widget === "calendar"
      ? "date"
      : (["date", "time", "datetime"] as const).find((part) => part === node.widget);

/** Typed text as a browser's date input would give it: a day in the locale's order, and a time on either clock. */
function toIso(typed: string, part: DatePart, locale: string): string | undefined {
  if (part === "date") return isoDay(typed, locale);
  const text = asciiDigits(typed).trim();
  const [whole, hours, rest, half] = TIME.exec(text) ?? [];
  if (!whole || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  const time = `${String(hour).padStart(2, "0")}:${rest}`;
  const before = text.slice(0, -whole.length);
  if (part === "time") return before ? undefined : time;
  const day = isoDay(before, locale);
  return day && `${day}T${time}`;
}

const fromIso = (iso: string, locale: string): string =>
  iso.replace(/^(\d{4}-\d\d-\d\d)(T|$)/, (_, day: string, more: string) => dayText(day, locale) + (more && " "));

/** The props of a text input for a day, a time or both. It gives nothing for any other field. */
export function useTypedDate(binding: NativeBinding): TextInputProps | undefined {
  const { field, kit } = binding;
  const { locale, messages } = kit.language;
  /** What was typed, and the ISO text that the field holds for it. */
  const [last, setLast] = useState<{ typed: string; iso: string }>();
  const part = datePartOf(field.node);
  if (!part) return undefined;
  const text = textOf(field);
  const pattern = [part !== "time" && writeDay(messages.dayParts, locale), part !== "date" && "--:--"]
    .filter(Boolean)
    .join(" ");
  return {
    ...(part === "date" && PUNCTUATED),
    autoCorrect: false,
    value: last?.iso === text ? last.typed : fromIso(text, locale),
    placeholder: fromIso(placeholderOf(binding, text) ?? pattern, locale),
    accessibilityHint: binding.spokenHint(part === "time" ? undefined : writeDay(messages.dayParts, locale)),
    onChangeText(typed) {
      const iso = typed.trim() ? toIso(typed, part, locale) : "";
      setLast(iso === undefined ? undefined : { typed, iso });
      if (iso === undefined) binding.edit((edit) => edit.markUnreadable(field, "text", typed));
      else binding.type(iso);
    },
  };
}
