import { isContainer } from "../schema/nodes.js";
import { dateInWords, numberInWords } from "../validation/quantities.js";
import { hasKeys } from "../values/objects.js";
import { dateText, partOf } from "../values/text/dates.js";
import { formatNumber } from "../values/text/numbers.js";
import { anyText, textOf, valueText } from "../values/text/text.js";
import { booleanMeaning, isBlankValue } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import { inputOf } from "../values/tree/input.js";
import { isSecret } from "../values/tree/secrets.js";
import type { Kit } from "./kit.js";
import type { Choice } from "./widgets/choices.js";

const MASK = "••••••••";

/** An answer as a person would say it; empty if there is none. A secret is masked, length and all. */
export function answerInWords(field: Field, choices: readonly Choice[], kit: Kit): string {
  const { node, children } = field;
  const { language, store } = kit;
  const { messages } = language;
  if (field.leftOut || (node.meta.hidden && field.parent)) return "";
  const isFile = node.widget === "file" && node.kind !== "list";
  if (isContainer(node) && !isFile) {
    return field.present
      ? children
          .map((child) => answerInWords(child, choices, kit))
          .filter(Boolean)
          .join(node.widget === "dateRange" ? " – " : ", ")
      : "";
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
  const { prefix = "", suffix = "", format } = node.meta;
  // A year or a reference number is not written in groups.
  const plain = typeof value !== "number" || Math.abs(value) < 10_000;
  const text =
    format && node.kind === "number" && typeof value !== "string"
      ? formatNumber(value as number, language.locale, format)
      : plain
        ? valueText(node, value, language)
        : numberInWords(value, language);
  return `${language.translate(prefix)}${text} ${language.translate(suffix)}`.trim();
}

/** What an answer is called: a file's name, or the end of the address that an upload gave. */
export function fileNameOf(value: unknown): string {
  if (hasKeys(value)) return fileNameOf(value.name ?? value.url ?? "");
  return typeof value === "string" ? (/([^/?#]+)\/?(?:[?#].*)?$/.exec(value)?.[1] ?? value) : anyText(value);
}
