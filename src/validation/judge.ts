import { isContainer } from "../schema/nodes.js";
import { parse, type Parsed } from "../schema/parse.js";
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

/** Resolves when fields have come or gone, which may take the one that is being waited for. */
type Reshaped = () => Promise<void>;

const NEVER: Reshaped = () => new Promise(() => undefined);

/** Waits until the fields' async rules have answered. `start` also asks those that have not been asked. */
export async function settle(checker: Checker, fields: () => Field[], start: boolean, reshaped = NEVER): Promise<void> {
  for (let round = 0; round < 1000; round++) {
    const pending = fields().flatMap((field) => checker.check(field).pending);
    const waiting = start ? pending.filter(({ running }) => !running) : [];
    for (const rule of waiting) rule.start();
    const running = pending.flatMap((rule) => rule.running ?? []);
    if (!waiting.length && !running.length) return;
    if (!waiting.length) await Promise.race([Promise.all(running), reshaped()]);
  }
}

const isUntagged = ({ node }: Field): boolean => node.kind === "union" && node.tag === undefined;

/**
 * Whether the whole schema might accept what a field refuses by itself: a preprocess above may mend it, or Zod may take
 * another branch than the one that shows, for a loaded value or for one that a rule above it reads.
 */
function mayBeOverruled(source: Field, problems: readonly Problem[], isLoaded: (union: Field) => boolean): boolean {
  const isOurs = ({ finding }: Problem): boolean =>
    finding.code === "blank" ||
    finding.code === "duplicate" ||
    (finding.code === "unreadable" && (finding.reason !== "unlisted" || hasEdits(source)));
  if (problems.some(isOurs)) return false;
  const threw = problems.every(({ finding }) => finding.code === "threw");
  if (isContainer(source.node) && (threw || checkedFields(source).slice(1).some(isUntagged))) return true;
  return source.lineage.some(
    (field) =>
      (isContainer(field.node) && field.node.preprocessed) ||
      (field.node.kind === "record" && field.node.loose !== undefined) ||
      (isUntagged(field) && isLoaded(field)),
  );
}

/** Whether the fields' own validation is enough to tell that the values are invalid. */
export function isRefused(root: Field, checker: Checker): boolean {
  const loaded = new Map<Field, boolean>();
  const isLoaded = (union: Field): boolean => getOrMake(loaded, union, () => !hasEdits(union));
  return checkedFields(root).some((field) => {
    const { problems } = checker.check(field);
    return problems.length > 0 && !mayBeOverruled(field, problems, isLoaded);
  });
}

interface JudgeOptions {
  /** Called once old failures are forgotten. It may start rules for the judge to wait for. */
  onReady?(): void;
  reshaped?: Reshaped;
  /** Runs the real schema. */
  parseWhole?: typeof parse;
}

/**
 * Decides on a submit, or on a section by itself. The fields are asked first, so that an async rule never sees a value
 * that is invalid for them. The real schema has the last word.
 */
export async function judge(root: Field, checker: Checker, options: JudgeOptions = {}): Promise<Judgement> {
  const { onReady, reshaped = NEVER, parseWhole = parse } = options;
  const fields = (): Field[] => checkedFields(root);
  const problems = (): Problem[] => fields().flatMap(checker.problemsOf);

  for (const field of fields()) checker.forget(field, (call) => call.failed);
  onReady?.();
  await settle(checker, fields, isRefused(root, checker), reshaped);
  if (isRefused(root, checker)) {
    // A `preprocess` that mends every problem leaves the word to the real schema.
    const found = problems();
    if (found.length) return { accepted: false, problems: found, late: [] };
  }

  const { revision, node } = root;
  const input = checker.input(root);
  let late: Problem[];
  try {
    const parsing = parseWhole(node.schema, input);
    let parsed: Parsed | void = undefined;
    while (!parsed && root.revision === revision) parsed = await Promise.race([parsing, reshaped()]);
    if (!parsed || root.revision !== revision) return await judge(root, checker, { reshaped });
    if (!parsed.issues.length) return { accepted: true, input, output: parsed.output };
    late = parsed.issues.flatMap((issue) => placeIssue(root, issue));
  } catch (error) {
    // Zod does not say which rule threw, but asking each one does.
    await settle(checker, fields, true, reshaped);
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
