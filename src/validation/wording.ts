import type { Language } from "../messages/language.js";
import { isContainer } from "../schema/nodes.js";
import { labelFromKey } from "../schema/words.js";
import { partOf } from "../values/text/dates.js";
import { dayText } from "../values/text/days.js";
import { faultIn } from "../values/text/json.js";
import { formatNumber } from "../values/text/numbers.js";
import { anyText, numberInWords, numberStyleOf, textOf } from "../values/text/text.js";
import { isBlank } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import { fileLimitsOf } from "../values/tree/file-limits.js";
import { childAt } from "../values/tree/find.js";
import { picksSeveral } from "../values/tree/options.js";
import { isSecret, isSecretNode } from "../values/tree/secrets.js";
import { formatMessage } from "./formats.js";
import { labelOf } from "./labels.js";
import type { Finding, Problem } from "./problem.js";
import { dateInWords, fileTypesInWords, listInWords, sizeInWords } from "./quantities.js";

interface Subject {
  field: Field;
  label: string;
  language: Language;
}

type Of<Code extends Finding["code"]> = Finding & { code: Code };

function numberExample({ field: { node }, language }: Subject): string {
  const isWhole = node.kind === "number" && node.integer;
  if (numberStyleOf(node, language).format?.style === "percent")
    return numberInWords(node, isWhole ? 1 : 0.125, language);
  return node.preprocessed ? (isWhole ? "1234" : "1234.5") : formatNumber(isWhole ? 1234 : 1234.5, language.locale, {});
}

function wrongType(subject: Subject): string {
  const { field, label, language } = subject;
  const { node } = field;
  const { messages } = language;
  if (node.widget === "calendar") return messages.notADay(label, dayText("2030-03-27", language.locale));
  if (node.meta.mask && field.unreadable === "text") return messages.notLike(label, node.meta.mask);
  if (node.kind === "date") return node.format === "time" ? messages.notATime(label) : messages.notADate(label);
  if (node.kind === "choice") return messages.mustChoose(label);
  const numeric =
    node.kind === "number" || (node.kind === "mixed" && node.members.some(({ kind }) => kind === "number"));
  if (numeric) return messages.notANumber(label, numberExample(subject));
  // A value of the wrong shape may hold a secret anywhere.
  const leaf = node.kind === "list" ? node.item : node;
  const isScalar = !isContainer(leaf) && !isSecretNode(leaf) && typeof field.value !== "object";
  const quotable = field.unreadable === "type" && isScalar && !isSecret(field) && field.tree.interactive;
  return quotable ? messages.savedValue(label, anyText(field.value)) : messages.notAccepted(label);
}

function bound(issue: Of<"too_small" | "too_big">, { field: { node }, label, language }: Subject): string {
  const { messages } = language;
  const small = issue.code === "too_small";
  const limit = small ? issue.minimum : issue.maximum;
  const pick = <Key>(atLeast: Key, atMost: Key, over = atLeast, under = atMost): Key =>
    issue.inclusive === false ? (small ? over : under) : small ? atLeast : atMost;

  switch (issue.origin) {
    case "string":
      return messages[issue.exact ? "exactLength" : pick("minLength", "maxLength")](label, Number(limit));
    case "array":
    case "set":
    case "map":
      if (picksSeveral(node) && !issue.exact)
        return messages[pick("chooseAtLeast", "chooseAtMost")](label, Number(limit));
      return messages[issue.exact ? "exactItems" : pick("minItems", "maxItems")](label, Number(limit));
    case "file":
      return messages[pick("fileTooSmall", "fileTooBig")](label, sizeInWords(Number(limit), language));
    case "date": {
      const date = dateInWords(Number(limit), language, node.kind === "date" && partOf(node) === "datetime");
      // A picked day is UTC midnight, so a limit later in the day rules that day out.
      const pastMidnight = node.kind === "date" && partOf(node) === "date" && Number(limit) % 86_400_000 !== 0;
      const day = pastMidnight
        ? dateInWords(Math.floor(Number(limit) / 86_400_000) * 86_400_000, language, false)
        : date;
      return messages[
        pastMidnight ? (small ? "after" : "onOrBefore") : pick("onOrAfter", "onOrBefore", "after", "before")
      ](label, day);
    }
    default:
      return messages[pick("atLeast", "atMost", "moreThan", "lessThan")](label, numberInWords(node, limit, language));
  }
}

function wrongValue({ values }: Of<"invalid_value">, { field: { node }, label, language }: Subject): string {
  const { messages } = language;
  if (node.kind === "file") return messages.fileType(label, fileTypesInWords(values.map(String), language));
  return values.length === 1 && node.kind !== "choice"
    ? messages.mustEqual(label, String(values[0]))
    : messages.mustChoose(label);
}

const WORDING: { [Code in Finding["code"]]: (finding: Of<Code>, subject: Subject) => string } = {
  invalid_type: ({ expected }, subject) =>
    expected === "int" ? subject.language.messages.notWhole(subject.label) : wrongType(subject),
  too_small: bound,
  too_big: bound,
  invalid_format: (issue, { label, language }) => formatMessage(issue, label, language.messages),
  invalid_value: wrongValue,
  not_multiple_of: ({ divisor }, { field, label, language }) =>
    language.messages.multipleOf(label, numberInWords(field.node, divisor, language)),
  unrecognized_keys: ({ keys }, { label, language }) =>
    language.messages.unknownKeys(label, listInWords(keys, language, "conjunction")),
  invalid_union(issue, subject) {
    const [first] = issue.errors[0] ?? [];
    if (issue.inclusive === false) return subject.language.messages.oneKindOnly(subject.label);
    return first && !first.path.length ? wordFinding(first, subject) : wrongType(subject);
  },
  invalid_key: (_, subject) => wrongType(subject),
  invalid_element: (_, subject) => wrongType(subject),
  custom: (_, { label, language }) => language.messages.notAccepted(label),
  unreadable({ reason }, subject) {
    const {
      label,
      language: { messages },
    } = subject;
    if (reason === "precision") return messages.tooManyDigits(label, numberExample(subject));
    if (reason === "json") {
      const text = textOf(subject.field);
      const lines = text.slice(0, faultIn(text)).split("\n");
      return messages.notJson(label, lines.length, lines.at(-1)!.length + 1);
    }
    if (reason === "year") return messages.fourDigitYear(label);
    if (reason === "unlisted") return messages.mustChoose(label);
    return reason === "skippedTime" ? messages.skippedTime(label) : wrongType(subject);
  },
  one_of({ keys }, { field, language }) {
    const labels = keys.map((key) => labelOf((field.parent && childAt(field.parent, key)) ?? field, language));
    return language.messages.required(listInWords(labels, language, "disjunction"));
  },
  blank: (_, { label, language }) => language.messages.required(label),
  duplicate: (_, { label, language }) => language.messages.duplicate(label),
  threw: (_, { label, language }) => language.messages.checkFailed(label),
  upload({ fault, name, reason }, { field, language }) {
    if (reason) return language.messages.inSection(name, language.translate(reason));
    const { accept, maxSize = 0 } = fileLimitsOf(field.node);
    if (fault === "type") return language.messages.fileType(name, fileTypesInWords(accept, language));
    return fault === "size"
      ? language.messages.fileTooBig(name, sizeInWords(maxSize, language))
      : language.messages.uploadFailed(name);
  },
  said: (_, { label, language }) => language.messages.notAccepted(label),
};

function wordFinding(finding: Finding, subject: Subject): string {
  const { field, label, language } = subject;
  if (finding.message) return language.translate(finding.message, { ...finding, label });
  // Authors can make up codes of their own.
  const word = (WORDING[finding.code] ?? WORDING.custom) as (finding: Finding, subject: Subject) => string;
  const { node } = field;
  const missing = "input" in finding && finding.input === undefined;
  const blank =
    missing ||
    (isBlank(field) && node.kind !== "constant" && (!isContainer(node) || !field.present || finding.code === "blank"));
  // Nothing else on the page may say what the phrase is.
  if (blank && node.kind === "string" && node.phrase) return language.messages.mustEqual(label, node.phrase);
  if (
    !blank ||
    finding.code === "upload" ||
    finding.code === "said" ||
    finding.code === "one_of" ||
    (finding.code === "threw" && node.optional)
  )
    return word(finding, subject);
  return node.kind === "boolean" && !node.nullable && !field.leftOut
    ? language.messages.mustCheck(label)
    : language.messages.required(label);
}

/** A problem in words: the author's, then the app's, then ours. */
export function wordProblem({ field, finding, missingKey }: Problem, language: Language): string {
  const label =
    missingKey === undefined || /^\d+$/.test(missingKey)
      ? labelOf(field, language)
      : language.translate(labelFromKey(missingKey));
  return wordFinding(finding, { field, label, language });
}

/** The messages for one display. A control shows the first thing to fix; a section, or a server's reply, shows all. */
export function wordProblems(problems: readonly Problem[], language: Language): string[] {
  const spoken = new Set<Field>();
  const messages = problems.flatMap((problem) => {
    const { field, finding } = problem;
    if (spoken.has(field) && !isContainer(field.node) && finding.code !== "said") return [];
    spoken.add(field);
    return wordProblem(problem, language);
  });
  return [...new Set(messages)];
}
