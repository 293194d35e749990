import { anyText } from "../values/text/text.js";
import { isBlank } from "../values/tree/blank.js";
import { isEdited } from "../values/tree/content.js";
import { shownRows, type Field } from "../values/tree/field.js";
import { inputOf } from "../values/tree/input.js";
import type { Problem } from "./problem.js";

/** A value of the container's size, for Zod's size checks, that holds none of its answers. */
export function standInFor(field: Field): object {
  const { node } = field;
  if (node.kind !== "list" && node.kind !== "tuple" && !(node.kind === "record" && node.map)) return {};
  const rows = shownRows(field);
  if (node.kind === "record") return new Map(rows.entries());
  return node.kind === "list" && node.set ? new Set(rows.keys()) : new Array<unknown>(rows.length);
}

/** Rows that would be lost without a word: a set merges equal rows, and an object equal or unusable keys. */
export function structureProblems(container: Field): Problem[] {
  const { node, children } = container;
  if (node.kind === "list" && node.files && children.length < node.min)
    return [{ field: container, finding: { code: "blank", message: "" } }];
  const problems: Problem[] = [];
  const seen = new Set<unknown>();
  if (node.kind === "list" && node.set) {
    for (const row of children) {
      const value = row.unreadable ? row.value : inputOf(row);
      if (seen.has(value) && !row.leftOut) problems.push({ field: row, finding: { code: "duplicate", message: "" } });
      seen.add(value);
    }
  }
  if (node.kind !== "record") return problems;
  for (const { keyField: field } of children) {
    if (!field) continue;
    const key = anyText(field.value);
    // A loaded record may have an empty key, and is given back as it came.
    if ((isBlank(field) || !key.trim()) && (isEdited(field) || !field.given))
      problems.push({ field, finding: { code: "blank", message: "" } });
    else if (seen.has(key)) problems.push({ field, finding: { code: "duplicate", message: "" } });
    else if (key === "__proto__" && !node.map)
      problems.push({ field, finding: { code: "custom", path: [], message: "" } });
    seen.add(key);
  }
  return problems;
}
