import { finalizeAt } from "../schema/issues.js";
import { ignoresAbsence } from "../schema/parse.js";
import { builtInIssues } from "../schema/run-steps.js";
import { blankValue, isBlankValue, isPickedText } from "../values/tree/blank.js";
import { isChooser, type Field } from "../values/tree/field.js";
import { pathOf } from "../values/tree/find.js";
import { leavesToDefault } from "../values/tree/input.js";
import type { Verdict } from "./verdict.js";

const passed = (input: unknown, output: unknown): Verdict => ({
  problems: [],
  pending: [],
  input,
  output: { value: output },
  halted: false,
});

/** Our message, with its example, gives way to one that the author wrote for a value of the wrong type. */
function unreadable(field: Field): Verdict {
  const [issue] =
    field.unreadable === "text" || field.unreadable === "type" ? builtInIssues(field.node.schema, field.value) : [];
  const message =
    issue && issue.code !== "too_big" && issue.code !== "too_small" ? finalizeAt(pathOf(field), issue).message : "";
  const problems: Verdict["problems"] = [
    { field, finding: { code: "unreadable", reason: field.unreadable!, message } },
  ];
  return { problems, pending: [], input: field.value, output: undefined, halted: false };
}

/** The inputs that a blank control may stand for, the likeliest first. */
function blankInputs({ node, value, given, text }: Field): unknown[] {
  const blank = blankValue(node, given);
  if (!node.preprocessed || node.kind === "boolean" || node.kind === "file" || !node.widget) {
    // Apps often load "" for "no answer", which an optional email would refuse.
    return value === "" && blank !== "" ? [value, blank] : [value];
  }
  // A preprocess is written for text, and most turn null into 0.
  const textFirst = node.kind !== "string" && (value === null || !(node.optional || node.defaultValue));
  return textFirst ? [text ?? "", value] : [value, text ?? ""];
}

/** Whether a preprocess made something of nothing, as `Number("")` does. */
const invented = ({ node }: Field, { input, output }: Verdict): boolean =>
  node.preprocessed &&
  input !== undefined &&
  node.kind !== "string" &&
  node.kind !== "boolean" &&
  output !== undefined &&
  (output.value === 0 || output.value === 0n || (output.value instanceof Date && output.value.getTime() === 0));

/** Checks a field that holds one value, or a container that is absent. */
export function checkLeaf(field: Field, run: (input: unknown) => Verdict): Verdict {
  const { node, value } = field;
  if (field.unreadable) return unreadable(field);
  if (isChooser(field) && value === undefined && (node.optional || node.nullable || field.parent?.node.defaultValue))
    return passed(value, value);
  // A union with no branch is spoken for by its chooser.
  if (node.kind === "union" && !node.optional && !node.nullable && !node.defaultValue)
    return { ...passed(value, value), output: undefined, halted: true };
  if (leavesToDefault(field)) return run(undefined);
  if (!isBlankValue(value)) return run(value);

  let refused: Verdict | undefined;
  for (const input of blankInputs(field)) {
    const verdict = run(input);
    const threw = verdict.problems.some(({ finding }) => finding.code === "threw");
    if (input === undefined && ignoresAbsence(node.schema) && !threw) return passed(undefined, undefined);
    if (invented(field, verdict))
      refused ??= { ...verdict, problems: [{ field, finding: { code: "blank", message: "" } }] };
    else if (verdict.problems.length) refused ??= verdict;
    else return verdict;
  }
  // The author's words for a blank are most often on `.min(1)`, which only text gets as far as.
  const isWordless = value === undefined && isPickedText(node) && !refused!.problems[0]?.finding.message;
  const asText = isWordless ? run("") : undefined;
  return asText?.problems[0]?.finding.message ? { ...asText, input: undefined } : refused!;
}
