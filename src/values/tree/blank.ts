import { isContainer, type BooleanNode, type FieldNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { initialOf, type Field } from "./field.js";

export const booleanInput = ({ words }: BooleanNode, on: boolean): boolean | string =>
  words ? (on ? words.yes : words.no)[0]! : on;

/** Yes, no, or `undefined` for anything that is neither. */
export function booleanMeaning({ words }: BooleanNode, value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const said = (list: readonly string[]): boolean =>
    list.some((word) => word.toLowerCase() === String(value).toLowerCase());
  return said(words?.yes ?? ["true", "1", "on", "yes"])
    ? true
    : said(words?.no ?? ["false", "0", "off", "no"])
      ? false
      : undefined;
}

/** Text that is picked from `options` is a choice like any other, and has no answer until one is picked. */
export const isPickedText = ({ kind, meta, widget = "" }: FieldNode): boolean =>
  (kind === "string" || kind === "mixed") && meta.options !== undefined && !["text", "textarea"].includes(widget);

const isText = (node: FieldNode): boolean =>
  !isPickedText(node) && (node.kind === "string" || (node.kind === "mixed" && node.members.some(isText)));

/** What a blank control gives. `hadValue` says that the app loaded an answer, which only `null` can clear. */
export function blankValue(node: FieldNode, hadValue: boolean): unknown {
  if (node.nullable) return node.optional && !hadValue && !node.defaultValue ? undefined : null;
  if (node.kind === "boolean") return node.optional && !node.defaultValue ? undefined : booleanInput(node, false);
  if (node.defaultValue) return isText(node) || node.orEmpty ? "" : undefined;
  if (node.optional) return undefined;
  // Nobody left a hidden field blank, so it is missing rather than empty.
  return (isText(node) && !node.meta.hidden) || node.orEmpty ? "" : undefined;
}

export const isBlankValue = (value: unknown): boolean => value === undefined || value === null || value === "";

/** Nothing is entered in the field, or in any field in it. */
export function isBlank(field: Field): boolean {
  const { node, value } = field;
  if (field.unreadable) return false;
  if (node.kind === "constant") return true;
  if (node.kind === "boolean") return node.nullable ? isBlankValue(value) : !booleanMeaning(node, value);
  if (!isContainer(node)) return isBlankValue(value);
  return (
    !field.present ||
    (node.kind === "object" || node.kind === "tuple" ? field.children.every(isBlank) : !field.children.length)
  );
}

/** What a label says about leaving the field blank. A field that is neither may be blank without being optional. */
export function markerOf(node: FieldNode): "required" | "optional" | undefined {
  if (node.meta.requiredWhenShown) return "required";
  if (node.meta.required !== undefined) return node.meta.required ? "required" : "optional";
  if (node.kind === "boolean" && !node.nullable) return node.consent && !node.optional ? "required" : undefined;
  if (node.optional && !node.nullable && initialOf(node) !== undefined) return undefined;
  if (node.nullable || ((node.optional || node.orEmpty) && !node.defaultValue)) return "optional";
  if (node.kind === "list") return node.min > 0 ? "required" : undefined;
  if (node.kind === "string" && node.minLength && !node.orEmpty) return "required";
  if (isText(node)) return passesBuiltIns(node.schema, "") ? undefined : "required";
  return node.defaultValue || isContainer(node) ? undefined : "required";
}
