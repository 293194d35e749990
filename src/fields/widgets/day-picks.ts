import { passesBuiltIns } from "../../schema/run-steps.js";
import { isoDay } from "../../values/text/days.js";
import { readText, valueText } from "../../values/text/text.js";
import type { Field } from "../../values/tree/field.js";

/** A field's value as an ISO day, or "". */
export function dayIn({ node, value, unreadable, tree }: Field): string {
  const text = unreadable ? "" : valueText(node, value, tree.region);
  return isoDay(text, "en-US") === text ? text : "";
}

/** What one field, or each end of a range, holds once a day is picked. A pick completes a range, or else begins another. */
export function afterPicking(day: string, fields: readonly Field[]): string[] {
  const [first, last] = fields.map(dayIn);
  if (last === undefined) return [day];
  if (first && !last) return [first, day].sort();
  return [day, !first && day <= last ? last : ""];
}

/** Whether each field that a pick would change takes its new day. */
export const canPick = (day: string, fields: readonly Field[]): boolean =>
  afterPicking(day, fields).every((next, index) => {
    const field = fields[index]!;
    if (!next || (next !== day && next === dayIn(field))) return true;
    const reading = readText(field.node, next, field.tree.region, field.base.value);
    return reading.kind === "value" && passesBuiltIns(field.node.schema, reading.value);
  });
