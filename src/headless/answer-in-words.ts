import { isContainer } from "../schema/nodes.js";
import { labelOf } from "../validation/labels.js";
import { dateInWords } from "../validation/quantities.js";
import { hasKeys } from "../values/objects.js";
import { dateText, partOf } from "../values/text/dates.js";
import { dayInWords, isoDay } from "../values/text/days.js";
import { anyText, numberInWords, textOf, valueText } from "../values/text/text.js";
import { booleanMeaning, isBlankValue } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import { inputOf } from "../values/tree/input.js";
import { isSecret } from "../values/tree/secrets.js";
import type { BaseKit } from "./base-kit.js";
import type { Choice } from "./choices.js";

const MASK = "••••••••";

/** An answer as a person would say it; empty if there is none. A secret is masked, length and all. */
export function answerInWords(field: Field, choices: readonly Choice[], kit: BaseKit): string {
  const { node, children } = field;
  const { language, store } = kit;
  const { messages } = language;
  if (field.leftOut || (node.meta.hidden && field.parent)) return "";
  const isFile = node.widget === "file" && node.kind !== "list";
  if (isContainer(node) && !isFile) {
    const parts = field.present ? children.map((child) => answerInWords(child, choices, kit)) : [];
    if (node.widget !== "dateRange") return parts.filter(Boolean).join(", ");
    // One end alone says which it is.
    return parts.every(Boolean)
      ? parts.join(" – ")
      : parts.map((part, end) => part && messages.inSection(labelOf(children[end]!, language), part)).join("");
  }

  // A blank that the schema fills in is shown as what it will be.
  const value = inputOf(field) ?? (node.nullable ? undefined : node.defaultValue?.());
  if (node.kind === "constant") return "";
  if (node.kind === "boolean" && !node.nullable && !isSecret(field))
    return booleanMeaning(node, value) ? messages.yes : messages.no;
  const choice = choices.find((each) => each.value === value);
  if (isBlankValue(value) && !choice && !field.unreadable) return "";
  if (isSecret(field)) return MASK;
  if (choice || field.unreadable) return choice?.label ?? textOf(field);
  if (isFile || field.parent?.node.widget === "file")
    return fileNameOf(store.features.call("uploadsOf", isFile ? field : field.parent!)[0]?.fileOf(field) ?? value);

  if (node.kind === "date") {
    const text = dateText(node, value, language.timeZone);
    const part = partOf(node);
    const clock = { ...language, timeZone: "UTC" };
    if (text && part === "time")
      return new Date(`2000-01-01T${text}Z`).toLocaleTimeString(language.locale, {
        timeZone: "UTC",
        timeStyle: text.length > 5 ? "medium" : "short",
      });
    if (text) return dateInWords(Date.parse(part === "date" ? text : `${text}Z`), clock, part === "datetime");
  }
  if (typeof value === "number" || typeof value === "bigint") return numberInWords(node, value, language);
  const text = valueText(node, value, language);
  if (node.widget === "calendar" && isoDay(text, "en-US") === text) return dayInWords(text, language.locale);
  const { prefix = "", suffix = "" } = node.meta;
  return `${language.translate(prefix)}${text} ${language.translate(suffix)}`.trim();
}

/** What an answer is called: a file's name, or the end of the address that an upload gave. */
export function fileNameOf(value: unknown): string {
  if (hasKeys(value)) return fileNameOf(value.name ?? value.url ?? "");
  return typeof value === "string" ? (/([^/?#]+)\/?(?:[?#].*)?$/.exec(value)?.[1] ?? value) : anyText(value);
}
