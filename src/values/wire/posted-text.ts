import type { FieldNode } from "../../schema/nodes.js";
import { same } from "../objects.js";
import type { Reading } from "../text/numbers.js";
import { readText, valueText } from "../text/text.js";
import { blankValue } from "../tree/blank.js";
import type { Field, Region } from "../tree/field.js";
import { RESERVED } from "../tree/names.js";
import { fixedOptions, optionTexts } from "../tree/options.js";

const PICKERS = new Set(["select", "radio", "checkbox", "switch", "checkboxes", "combobox", "toggle"]);

/** A browser posts every line break as CRLF. */
export const unifyBreaks = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The text that a control posts for a value. `owner` is the node that has the widget: a list, for a row of checkboxes. */
export function postedText(node: FieldNode, value: unknown, region: Region, owner = node): string {
  const options = PICKERS.has(owner.widget ?? "") ? fixedOptions(owner) : [];
  const index = options.findIndex((option) => option.value === value);
  return index < 0
    ? valueText(node, value, PICKERS.has(owner.widget ?? "") ? { ...region, locale: "en-US" } : region)
    : optionTexts(options)[index]!;
}

/** Reads what a control posted. Options and sliders post plain digits, whatever the locale. */
export function readPosted(
  node: FieldNode,
  text: string,
  region: Region,
  owner = node,
  initial?: unknown,
): Reading<unknown> {
  const picks = PICKERS.has(owner.widget ?? "");
  const options = picks ? fixedOptions(owner) : [];
  const index = picks ? optionTexts(options).indexOf(text) : -1;
  if (index >= 0) return { kind: "value", value: options[index]!.value };
  if (picks && text === RESERVED) return { kind: "value", value: "" };
  return readText(
    node,
    unifyBreaks(text),
    picks || node.widget === "slider" ? { ...region, locale: "en-US" } : region,
    initial,
  );
}

/** Whether a leaf's text, read again, gives its value. */
export function survives({ node, value, tree }: Field, text: string): boolean {
  const reading = readPosted(node, text, tree.region);
  if (reading.kind === "unreadable" || /\p{Cs}/u.test(text)) return false;
  return same(value, reading.kind === "value" ? reading.value : blankValue(node, false));
}
