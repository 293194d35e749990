import { isContainer } from "../schema/nodes.js";
import { parse } from "../schema/parse.js";
import { getOrMake } from "../values/objects.js";
import { hasEdits } from "../values/tree/content.js";
import { eachActive, type Field } from "../values/tree/field.js";
import { leavesToDefault } from "../values/tree/input.js";
import type { Checker } from "./checker.js";
import { placeIssue, type Problem } from "./problem.js";

export type Judgement =
  | { accepted: true; input: unknown; output: unknown }
  /** `late` are the problems that only the whole schema found. */
  | { accepted: false; problems: Problem[]; late: Problem[] };

/** The fields under one that have something to check. An untouched default is left to the schema, insides and all. */
export function checkedFields(from: Field): Field[] {
  const fields: Field[] = [];
  eachActive(from, (field) => {
    fields.push(field);
    return !leavesToDefault(field);
  });
  return fields;
}

/** Waits until the fields' async rules have answered. `start` also asks those that have not been asked. */
export async function settle(checker: Checker, fields: () => Field[], start: boolean): Promise<void> {
  for (let round = 0; round < 1000; round++) {
    const pending = fields().flatMap((field) => checker.check(field).pending);
    const waiting = start ? pending.filter(({ running }) => !running) : [];
    for (const rule of waiting) rule.start();
    const running = pending.flatMap((rule) => rule.running ?? []);
    if (!waiting.length && !running.length) return;
    if (!waiting.length) await Promise.all(running);
  }
}

const isUntagged = ({ node }: Field): boolean => node.kind === "union" && node.tag === undefined;

/**
 * Whether the whole schema might accept what a field refuses by itself: a preprocess above may mend it, or Zod may take
 * another branch than the one that shows, for a loaded value or for one that a rule above it reads.
 */
function mayBeOverruled(source: Field, { finding }: Problem, isLoaded: (union: Field) => boolean): boolean {
  if (finding.code === "blank" || finding.code === "duplicate") return false;
  if (finding.code === "unreadable" && (finding.reason !== "unlisted" || hasEdits(source))) return false;
  if (isContainer(source.node) && (finding.code === "threw" || checkedFields(source).slice(1).some(isUntagged)))
    return true;
  return source.lineage.some(
    (field) =>
      (isContainer(field.node) && field.node.preprocessed) ||
      (field.node.kind === "record" && field.node.loose !== undefined) ||
      (isUntagged(field) && isLoaded(field)),
  );
}

/**
 * Decides on a submit. The fields are asked first, so that an async rule never sees a value that they refuse.
 * `onReady` is called once old refusals are forgotten, and may start rules for the judge to wait for. `parseWhole`
 * runs the real schema.
 */
export async function judge(
  root: Field,
  checker: Checker,
  onReady?: () => void,
  parseWhole = parse,
): Promise<Judgement> {
  const fields = (): Field[] => checkedFields(root);
  const problems = (): Problem[] => fields().flatMap((field) => checker.check(field).problems);
  const refused = (): boolean => {
    const loaded = new Map<Field, boolean>();
    const isLoaded = (union: Field): boolean => getOrMake(loaded, union, () => !hasEdits(union));
    return fields().some((field) =>
      checker.check(field).problems.some((problem) => !mayBeOverruled(field, problem, isLoaded)),
    );
  };

  for (const field of fields()) checker.forget(field, (call) => call.failed);
  onReady?.();
  await settle(checker, fields, refused());
  if (refused()) return { accepted: false, problems: problems(), late: [] };

  const { revision, node } = root;
  const input = checker.input(root);
  let late: Problem[];
  try {
    const { output, issues } = await parseWhole(node.schema, input);
    if (root.revision !== revision) return await judge(root, checker);
    if (!issues.length) return { accepted: true, input, output };
    late = issues.flatMap((issue) => placeIssue(root, issue));
  } catch (error) {
    // Zod does not say which rule threw, but asking each one does.
    await settle(checker, fields, true);
    late = problems().length ? [] : [{ field: root, finding: { code: "threw", error, message: "" } }];
  }
  const known = problems();
  const taken = new Set(known.map(({ field }) => field));
  return {
    accepted: false,
    problems: known,
    late: late.filter(({ field }) => !taken.has(field) || isContainer(field.node)),
  };
}
