import { isContainer } from "../../schema/nodes.js";
import type { Checker } from "../../validation/checker.js";
import { checkedFields } from "../../validation/judge.js";
import type { Problem } from "../../validation/problem.js";
import type { Field } from "../../values/tree/field.js";
import type { Partition } from "../../values/tree/partition.js";

/** The fields that a step shows, and the containers around them, whose rules may read them. */
export const stepSources = (root: Field, partition: Partition, step: number): Field[] =>
  checkedFields(root).filter(
    (field) => !field.parent || field.node.kind === "constant" || partition.shows(field, step),
  );

/**
 * The problems that hold a step: those of its own fields, and those of rules that it completes. A rule that also reads
 * a later step's field cannot hold this one, or the person could never reach that field to put it right.
 */
export function stepProblems(root: Field, checker: Checker, partition: Partition, step: number): Problem[] {
  return stepSources(root, partition, step)
    .flatMap((source) => (source.node.kind === "constant" ? [] : checker.check(source).problems))
    .filter(({ field, reads }) => {
      const own = partition.divides(field.node) && field.node.kind === "object" ? [] : [field];
      const read = [...(reads?.seen.keys() ?? [])].filter(
        (each) => !each.leftOut && !(isContainer(each.node) && partition.divides(each.node)),
      );
      const steps = [...own, ...read]
        .filter((each) => each.parent && !each.node.meta.hidden && each.node.kind !== "constant")
        .map((each) => (partition.divides(each.node) ? step : partition.groupOf(each.node)));
      return steps.length > 0 && steps.reduce((a, b) => Math.max(a, b)) === step;
    });
}
