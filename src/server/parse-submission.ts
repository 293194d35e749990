import type { $ZodType, output } from "zod/v4/core";
import { languageOf, type Language, type LanguageOptions } from "../messages/language.js";
import { describeSchema, type DescribeOptions } from "../schema/describe.js";
import { assignDefined } from "../schema/gather-meta.js";
import type { Step } from "../schema/meta.js";
import type { FieldNode } from "../schema/nodes.js";
import { parse } from "../schema/parse.js";
import type { FieldPath, FormValues } from "../schema/paths.js";
import { Checker } from "../validation/checker.js";
import { judge } from "../validation/judge.js";
import type { Problem } from "../validation/problem.js";
import type { SubmitFailure } from "../validation/replies.js";
import { same } from "../values/objects.js";
import { isBlank } from "../values/tree/blank.js";
import { traceInputs } from "../values/tree/compute.js";
import type { Field } from "../values/tree/field.js";
import { fitsAsItIs } from "./as-it-is.js";
import { hideAnswers } from "./hide-answers.js";
import { DEFAULT_LIMITS, Meter, Refusal, type Limits } from "./limits.js";
import type { PostEntry } from "./posted.js";
import { readInput } from "./read-input.js";
import { boundedEcho, describeProblems } from "./refusal.js";
import { reshapedProblems } from "./reshaping.js";
import { checkUnionWork } from "./union-work.js";

/**
 * The options of `parseSubmission`. Pass the form's `registry`, `fields` and `steps`, so that both sides omit the same
 * values. A body past a limit gets status 413.
 */
export interface ParseOptions<Schema extends $ZodType = $ZodType>
  extends DescribeOptions<Schema>, LanguageOptions, Partial<Limits> {
  /** The form's steps. The values of a skipped step are omitted. */
  steps?: readonly Step<FormValues<Schema>, FieldPath<Schema>>[];
  /** The most errors that a result lists. Its message says how many more there are. Defaults to 100. */
  maxErrors?: number;
  /** Verifies the form's captcha token, as `verifyRecaptcha` does, before validation. */
  captcha?(token: string): Promise<{ success: boolean }>;
}

/** The schema's output, or a failure to send back with its HTTP status. */
export type ParseResult<Data> =
  | {
      success: true;
      data: Data;
      /**
       * The submitted values, to return with a failure of your own. They are not enumerable, and are built when read.
       */
      readonly values?: unknown;
    }
  | (SubmitFailure & { status: number });

/** A submission that has been judged. `echo` gives the answers to send back if a handler goes on to refuse them. */
interface Submission<Data> {
  result: ParseResult<Data>;
  echo(): unknown;
}

/** Finding out what a computed field reads is slow, so it is done for this many. */
const TRACED = 20;

/** Leaves out the computed fields that are blank because what they read is invalid. */
function withoutFollowers(problems: readonly Problem[], checker: Checker): Problem[] {
  let traced = 0;
  return problems.filter(({ field }) => {
    if (!field.node.meta.compute || !isBlank(field)) return true;
    if (++traced > TRACED) return false;
    traceInputs(field);
    return !checker.awaitsInputs(field);
  });
}

async function judgeInput(
  node: FieldNode,
  input: unknown,
  options: ParseOptions,
  meter: Meter,
  language: Language,
  onEntry?: (entry: PostEntry) => void,
): Promise<Submission<unknown>> {
  const steps = options.steps ?? node.meta.steps ?? [];
  const { captchaToken, json, load } = await readInput(node, input, meter, language, onEntry);
  let built: Field | undefined;
  const root = (): Field => (built ??= hideAnswers(load(), steps));
  const echo = (): unknown => boundedEcho(root());
  const refuse = (status: number, failure: Partial<SubmitFailure>): Submission<never> => ({
    result: { ...failure, success: false, status, values: echo() },
    echo,
  });

  const direct = json && !steps.length ? fitsAsItIs(node, json.value) : undefined;
  if (!direct) checkUnionWork(root(), meter);
  if (options.captcha) {
    const token = typeof captchaToken === "string" ? captchaToken : "";
    const passed = await options.captcha(token).then(
      ({ success }) => success === true,
      () => false,
    );
    if (!passed) return refuse(403, { message: language.messages.captchaFailed });
  }

  const parsing = direct && parse(node.schema, json!.value, direct.hasCode);
  const parsed = await parsing?.catch(() => undefined);
  if (parsed && !parsed.issues.length) return { result: { success: true, data: parsed.output }, echo };
  // Rules that may ask a database are not asked the same thing twice.
  const checker = new Checker();
  const judgement = await judge(root(), checker, {
    parseWhole: (schema, value) => (parsing && same(value, json!.value) ? parsing : parse(schema, value)),
  });
  const problems = judgement.accepted
    ? await reshapedProblems(root(), judgement.input, steps, meter)
    : withoutFollowers([...judgement.problems, ...judgement.late], checker);
  if (judgement.accepted && !problems.length) return { result: { success: true, data: judgement.output }, echo };
  // An example of a number is to be in the locale that the numbers were read in.
  const spoken =
    (options.locale ?? options.messages?.locale) ? language : { ...language, locale: root().tree.region.locale };
  return refuse(422, describeProblems(problems, options.maxErrors, spoken));
}

/** As `parseSubmission`, for a caller that may go on to refuse the answers. */
export async function readSubmission<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
  options: ParseOptions<Schema>,
  onEntry?: (entry: PostEntry) => void,
): Promise<Submission<output<Schema>> & { language: Language }> {
  const node = describeSchema(schema, options);
  const language = languageOf(options);
  const { maxBytes, maxEntries, maxRows, maxDepth } = options;
  const meter = new Meter(assignDefined({ ...DEFAULT_LIMITS }, { maxBytes, maxEntries, maxRows, maxDepth }), language);
  try {
    const { result, echo } = await judgeInput(
      node,
      input,
      options as unknown as ParseOptions,
      meter,
      language,
      onEntry,
    );
    const safeEcho = (): unknown => {
      try {
        return echo();
      } catch {
        // Answers that were accepted without fields may be too many to make fields for.
        return undefined;
      }
    };
    if (result.success) Object.defineProperty(result, "values", { get: safeEcho });
    return { result: result as ParseResult<output<Schema>>, echo: safeEcho, language };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      result: { success: false, status: error.status, message: error.message },
      echo: () => undefined,
      language,
    };
  }
}

/**
 * Parses and validates a submission as the form does in the browser. It takes a `Request` or an object that holds one,
 * a Node request, `FormData`, `URLSearchParams` or parsed JSON. It never throws on bad input.
 */
export async function parseSubmission<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
  options: ParseOptions<Schema> = {},
): Promise<ParseResult<output<Schema>>> {
  return (await readSubmission(schema, input, options)).result;
}
