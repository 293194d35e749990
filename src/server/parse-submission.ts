import type { $ZodType, output } from "zod/v4/core";
import { languageOf, type Language, type LanguageOptions } from "../messages/language.js";
import { describeSchema, type DescribeOptions } from "../schema/describe.js";
import { assignDefined } from "../schema/gather-meta.js";
import type { Step } from "../schema/meta.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import type { FieldPath, FormValues } from "../schema/paths.js";
import { passesBuiltIns } from "../schema/run-steps.js";
import { Checker } from "../validation/checker.js";
import { judge } from "../validation/judge.js";
import type { Problem } from "../validation/problem.js";
import type { SubmitFailure } from "../validation/replies.js";
import { wordProblems } from "../validation/wording.js";
import { updateConditions } from "../values/conditions.js";
import { echoOf } from "../values/echo.js";
import { typeText } from "../values/edit.js";
import { eachField, isChooser, type Field } from "../values/field.js";
import { createTree } from "../values/load.js";
import { unescapeKey } from "../values/names.js";
import { isPlain } from "../values/plain.js";
import { StepPlan } from "../values/steps.js";
import { CAPTCHA, NOTE } from "../values/wire.js";
import { DEFAULT_LIMITS, Meter, Refusal, type Limits } from "./limits.js";
import { PostLoader } from "./load-posted.js";
import { readEntries } from "./posted.js";
import { readRequest } from "./read-request.js";

/** How a submission is read. Give it the `registry`, `fields` and `steps` that the form has, so that both hide the same answers. */
export interface ParseOptions<Schema extends $ZodType = $ZodType>
  extends DescribeOptions<Schema>, LanguageOptions, Partial<Limits> {
  /** The form's steps. A skipped step's answers are left out. */
  steps?: readonly Step<FormValues<Schema>, FieldPath<Schema>>[];
  /** Checks the form's captcha token, as `verifyRecaptcha` does, before any of the schema's rules run. */
  captcha?(token: string): Promise<{ success: boolean }>;
}

/** The schema's output, or a refusal to send back with its HTTP status. */
export type ParseResult<Data> = { success: true; data: Data } | (SubmitFailure & { status: number });

const is = (value: unknown, type: string): boolean => Object.prototype.toString.call(value) === `[object ${type}]`;

function loadJson(
  node: FieldNode,
  body: unknown,
  meter: Meter,
  language: Language,
): { root: Field; captchaToken: unknown } {
  const { [CAPTCHA]: captchaToken, ...answers } = isPlain(body) ? body : {};
  const given = captchaToken === undefined ? body : answers;
  meter.measure(given);
  const { root } = createTree(node, given, language, false);
  // Text that is no value as it stands is read as if it had been typed.
  eachField(root, (field) => {
    const { node, value, key, parent } = field;
    if (
      typeof value !== "string" ||
      !value ||
      isContainer(node) ||
      isChooser(field) ||
      field.defaulted ||
      !node.widget ||
      (parent && key === undefined)
    )
      return;
    if (field.unreadable ?? !passesBuiltIns(node.schema, value)) typeText(field, value);
  });
  return { root, captchaToken };
}

async function loadInput(
  node: FieldNode,
  input: unknown,
  meter: Meter,
  language: Language,
): Promise<{ root: Field; captchaToken: unknown }> {
  // Frameworks bring their own copies of these classes, which `instanceof` would not know.
  const body = input instanceof Request || is(input, "Request") ? await readRequest(input as Request, meter) : input;
  // A body parser may have made an object of a form's entries.
  const flat =
    isPlain(body) &&
    typeof body[NOTE] === "string" &&
    Object.entries(body).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value instanceof Blob ? value : String(value)] as const),
    );
  if (!flat && !is(body, "FormData") && !is(body, "URLSearchParams")) return loadJson(node, body, meter, language);

  const post = readEntries(flat || (body as FormData), meter);
  const { root } = createTree(
    node,
    undefined,
    { locale: post.locale ?? language.locale, timeZone: post.timeZone ?? language.timeZone },
    false,
  );
  new PostLoader(meter, post.whole).load(root, post.root.children.get(root.segment) ?? post.root);
  return { root, captchaToken: post.captchaToken };
}

function toFailure(problems: readonly Problem[], language: Language): Pick<SubmitFailure, "message" | "fieldErrors"> {
  const byField = new Map<Field, Problem[]>();
  for (const problem of problems)
    (byField.get(problem.field) ?? byField.set(problem.field, []).get(problem.field)!).push(problem);
  const byName = new Map<string, string[]>();
  for (const [field, own] of byField) {
    // A repeated key of a record keeps its escaped name, which alone tells it from the first.
    const name = field.name
      .split(".")
      .map((segment) => (/~\d+$/.test(segment) && /%002e~/.test(segment) ? segment : unescapeKey(segment) || segment))
      .join(".");
    byName.set(name, [...new Set([...(byName.get(name) ?? []), ...wordProblems(own, language)])]);
  }
  const message = byName.get("")?.join(" ");
  byName.delete("");
  return { ...(message && { message }), ...(byName.size && { fieldErrors: Object.fromEntries(byName) }) };
}

/** As `parseSubmission`, and also gives the answers to echo if a handler goes on to refuse them. */
export async function readSubmission<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
  options: ParseOptions<Schema>,
): Promise<{ result: ParseResult<output<Schema>>; echo: () => unknown; language: Language }> {
  const node = describeSchema(schema, options);
  const language = languageOf(options);
  const { maxBytes, maxEntries, maxRows, maxDepth } = options;
  const meter = new Meter(assignDefined({ ...DEFAULT_LIMITS }, { maxBytes, maxEntries, maxRows, maxDepth }), language);
  let loaded;
  try {
    loaded = await loadInput(node, input, meter, language);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      result: { success: false, status: error.status, message: error.message },
      echo: () => undefined,
      language,
    };
  }

  const { root, captchaToken } = loaded;
  const plan = new StepPlan();
  const steps = (options.steps as readonly Step[] | undefined) ?? node.meta.steps ?? [];
  updateConditions(root.tree, () => plan.update(root, steps));
  const echo = (): unknown => echoOf(root);
  const refuse = (
    status: number,
    failure: Partial<SubmitFailure>,
  ): { result: ParseResult<never>; echo: () => unknown; language: Language } => ({
    result: { ...failure, success: false, status, values: echo() },
    echo,
    language,
  });

  if (options.captcha) {
    const token = typeof captchaToken === "string" ? captchaToken : "";
    const passed = await options.captcha(token).then(
      ({ success }) => success === true,
      () => false,
    );
    if (!passed) return refuse(403, { message: language.messages.captchaFailed });
  }
  const judgement = await judge(root, new Checker());
  if (judgement.accepted)
    return { result: { success: true, data: judgement.output as output<Schema> }, echo, language };
  // An example of a number is to be in the locale that the numbers were read in.
  const spoken =
    (options.locale ?? options.messages?.locale) ? language : { ...language, locale: root.tree.region.locale };
  return refuse(422, toFailure([...judgement.problems, ...judgement.late], spoken));
}

/**
 * Checks a `Request`, `FormData`, `URLSearchParams` or parsed JSON by the rules that the form has in the browser. Bad
 * input never makes it throw.
 */
export async function parseSubmission<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
  options: ParseOptions<Schema> = {},
): Promise<ParseResult<output<Schema>>> {
  return (await readSubmission(schema, input, options)).result;
}
