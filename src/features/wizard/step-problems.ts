import {
  checkedFields,
  inputsOf,
  isContainer,
  judge,
  type Checker,
  type Field,
  type Partition,
  type Problem,
} from "../../feature-api/core.js";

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
    .flatMap((source) => (source.node.kind === "constant" ? [] : checker.problemsOf(source)))
    .filter(({ field, reads }) => {
      const own = partition.divides(field.node) && field.node.kind === "object" ? [] : [field];
      const read = [...(reads?.seen.keys() ?? []), ...inputsOf(field)].filter(
        (each) => !each.leftOut && !(isContainer(each.node) && partition.divides(each.node)),
      );
      const steps = [...own, ...read]
        .filter((each) => each.parent && !each.node.meta.hidden && each.node.kind !== "constant")
        .map((each) => (partition.divides(each.node) ? step : partition.groupOf(each.node)));
      return steps.length > 0 && steps.reduce((a, b) => Math.max(a, b)) === step;
    });
}

/** What the real schema finds in the sections with a `preprocess`, whose fields cannot tell by themselves. */
export async function lateProblems(fields: readonly Field[], checker: Checker): Promise<Problem[]> {
  const sections = fields.filter((field) => field.parent && field.node.preprocessed && isContainer(field.node));
  const judgements = await Promise.all(sections.map((section) => judge(section, checker)));
  return judgements.flatMap((judgement) => (judgement.accepted ? [] : judgement.late));
}
