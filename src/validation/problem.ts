import type { SchemaIssue } from "../schema/issues.js";
import { isUnseen } from "../schema/nodes.js";
import type { Field, Unreadable } from "../values/tree/field.js";
import { nearestAtPath } from "../values/tree/find.js";
import type { Reads } from "../values/tree/lazy-value.js";

/** What is wrong: one of Zod's issues, or something that only a form can know. */
export type Finding =
  | SchemaIssue
  | { code: "unreadable"; reason: Unreadable; message: string }
  | { code: "blank" | "duplicate"; message: "" }
  | { code: "one_of"; keys: string[]; message: "" }
  | { code: "threw"; error: unknown; message: "" }
  | { code: "upload"; fault: "size" | "type" | "failed"; name: string; reason?: string; message: "" }
  | { code: "said"; message: string };

export interface Problem {
  /** The field that it is about, or the nearest one. */
  field: Field;
  finding: Finding;
  /** The last key of a path that has no field. */
  missingKey?: string;
  /** For a rule on a container, the fields that it read. */
  reads?: Reads;
}

/** Puts an issue on its field. A union's issue gives way to those of the branch that the person meant. */
export function placeIssue(from: Field, issue: SchemaIssue, reads?: Reads): Problem[] {
  const { field, exact } = nearestAtPath(from, issue.path);
  if (!issue.message && exact) {
    if (issue.code === "invalid_key" && issue.issues[0])
      return [{ field: field.keyField ?? field, finding: issue.issues[0] }];
    if (issue.code === "invalid_union" && field.node.kind === "union" && issue.errors.length) {
      const branches = issue.errors.map((issues) => issues.flatMap((inner) => placeIssue(field, inner)));
      const distance = (problems: Problem[]): number =>
        problems.reduce(
          (sum, problem) => sum + (problem.missingKey === undefined && problem.field.key !== undefined ? 1 : 1000),
          0,
        );
      return branches.reduce((best, problems) => (distance(problems) < distance(best) ? problems : best));
    }
  }
  return [{ field, finding: issue, reads, missingKey: exact ? undefined : String(issue.path.at(-1)) }];
}

/** The field whose control or section shows another's problems: a widget shows those of all that it owns. */
export function displayOf(field: Field): Field {
  let display = field;
  for (const each of field.lineage) {
    // A branch, or a union beside an object's keys, has no section of its own.
    const passedOver = each === display && !each.segment && !each.node.widget;
    if (each.parent && (each.leftOut || isUnseen(each.node) || passedOver)) display = each.parent;
    else if (each.node.widget) display = each;
  }
  return display;
}
