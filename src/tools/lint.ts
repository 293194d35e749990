import type { $ZodType } from "zod/v4/core";
import { languageOf } from "../messages/language.js";
import { describeSchema, type DescribeOptions } from "../schema/describe.js";
import { keyWords } from "../schema/guesses.js";
import { checksOf, defOf, defOfCheck } from "../schema/internals.js";
import { finalize } from "../schema/issues.js";
import { walk } from "../schema/lookup.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import { builtInIssues, passesBuiltIns } from "../schema/run-steps.js";
import { unwrap } from "../schema/unwrap.js";
import { itemNameFrom } from "../schema/words.js";
import { branchNames } from "../validation/labels.js";
import { wordProblem } from "../validation/wording.js";
import { markerOf } from "../values/tree/blank.js";
import { eachActive, initialOf, isChooser, variantsOf, type Field } from "../values/tree/field.js";
import { createTree } from "../values/tree/load.js";
import { isSecretNode } from "../values/tree/secrets.js";

/** Something in a schema that makes a poor form. */
export interface LintFinding {
  /** Dotted, with `*` for a row, as `fields` takes it. Empty for the root. */
  path: string;
  /** What is wrong, and the remedy. */
  message: string;
}

/** A default is the schema's output, which says nothing of the input where a transform lies between the two. */
const defaultIsInput = (node: FieldNode): boolean => !(node.transformed && node.trustsDefault);

/** What Zod's own checks have against one field of a default. */
function faultOf(field: Field, value: unknown): string | undefined {
  const { node, children } = field;
  const language = languageOf({});
  if (!isContainer(node) || field.unreadable) {
    const [issue] = builtInIssues(node.schema, value);
    const finding = field.unreadable
      ? ({ code: "unreadable", reason: field.unreadable, message: "" } as const)
      : issue && finalize(issue);
    return finding && wordProblem({ field, finding }, language);
  }
  if (node.kind !== "list" || !field.present) return undefined;
  if (children.length < node.min) return language.messages.minItems("It", node.min);
  return node.max !== undefined && children.length > node.max ? language.messages.maxItems("It", node.max) : undefined;
}

function failingDefault(node: FieldNode): string | undefined {
  const value = defaultIsInput(node) ? node.defaultValue?.() : undefined;
  if (value === undefined) return undefined;
  let fault: string | undefined;
  const { root } = createTree(node, value, { locale: "en-US", timeZone: "UTC" }, { interactive: false });
  eachActive(root, (field) => {
    // A default inside this one has a finding of its own.
    if (field !== root && (field.defaulted || (field.node.transformed && node.trustsDefault))) return false;
    fault ??= faultOf(field, field === root ? value : field.given || isChooser(field) ? field.value : undefined);
    return true;
  });
  return fault && `The default is invalid (${fault}). Change the default, or the check.`;
}

function needsWidget(node: FieldNode): string | undefined {
  if (node.kind !== "custom" || node.widget || node.meta.hidden || variantsOf(node)) return undefined;
  return `A z.${node.type}() has no widget, so users cannot see or edit it. Give it a \`widget\`, or mark it \`hidden\`.`;
}

function hiddenAndRequired(node: FieldNode): string | undefined {
  const fillsItself =
    node.optional || node.nullable || node.defaultValue || initialOf(node) !== undefined || node.kind === "constant";
  if (!node.meta.hidden || fillsItself) return undefined;
  return "It is required but hidden, and has no default, so nobody can fill it in. Give it a default, make it optional, or always pass it in `defaultValues`.";
}

function bareString(node: FieldNode): string | undefined {
  if (node.kind !== "string" || node.meta.hidden || node.meta.disabled || node.meta.readOnly) return undefined;
  if (node.optional || node.nullable || node.orEmpty || node.defaultValue || markerOf(node) === "optional")
    return undefined;
  // The author's own code may well refuse a blank, and is never run to find out.
  const refined = unwrap(node.schema, node.path)
    .layers.flatMap(checksOf)
    .some((check) => defOfCheck(check).check === "custom");
  if (refined || node.transformed || node.minLength !== undefined || !passesBuiltIns(node.schema, "")) return undefined;
  return "This z.string() accepts an empty string. If it is required, add .min(1); if not, add .optional().";
}

function unseenPhrase(node: FieldNode): string | undefined {
  if (
    node.kind !== "constant" ||
    node.meta.hidden ||
    !/\s|^[A-Z]{4,}$/.test(String(node.value)) ||
    /type|kind|^_/i.test(node.path.at(-1) ?? "")
  )
    return undefined;
  return 'This literal is submitted without being shown. If the user should type it, give it `widget: "text"`; if not, mark it `hidden`.';
}

function possibleSecret(node: FieldNode): string | undefined {
  const doubtful = /^key$|\b(auth|authorization|dsn|signature|salt|hash)$|\b(webhook|database|db|connection) ur[il]$/;
  if (
    node.kind !== "string" ||
    node.meta.sensitive !== undefined ||
    isSecretNode(node) ||
    !doubtful.test(keyWords(node))
  )
    return undefined;
  return "This may be a secret, and would be stored in drafts. Set `sensitive` to true or false.";
}

function unnamedRows(node: FieldNode): string | undefined {
  if (
    node.kind !== "list" ||
    node.widget ||
    node.meta.hidden ||
    node.meta.itemLabel ||
    node.item.label ||
    itemNameFrom(node)
  )
    return undefined;
  return 'Its rows are called "Item". Give it an `itemLabel`.';
}

function unnamedBranches(node: FieldNode): string | undefined {
  if (node.kind !== "union" || node.tag !== undefined || node.chooser.kind !== "choice") return undefined;
  const names = branchNames(node, languageOf({}));
  const alike = node.chooser.choices.some(({ label }, index) => !(label ?? names[index]));
  return alike ? "Nothing tells its branches apart, so they are numbered. Give each a `label`." : undefined;
}

/** Whether one object may accept another's answers, and strip some of them. */
function mayStrip(first: FieldNode, second: FieldNode): boolean {
  if (first.kind !== "object" || second.kind !== "object") return false;
  // A strict object refuses other keys, and a loose one keeps them.
  if ((defOf(unwrap(first.schema, first.path).core) as { catchall?: unknown }).catchall) return false;
  if ([...second.fields.keys()].every((key) => first.fields.has(key))) return false;
  return [...first.fields].every(([key, own]) => {
    const other = second.fields.get(key);
    if (!other) return isContainer(own) ? own.optional : passesBuiltIns(own.schema, undefined);
    if (other.kind === "constant") return !isContainer(own) && passesBuiltIns(own.schema, other.value);
    return other.kind === own.kind && own.kind !== "choice";
  });
}

function shadowedBranch(node: FieldNode): string | undefined {
  if (node.kind !== "union" || node.tag !== undefined) return undefined;
  if ((defOf(unwrap(node.schema, node.path).core) as { inclusive?: boolean }).inclusive === false) return undefined;
  const nodes = node.branches.map((branch) => branch.node);
  const index = nodes.findIndex((later, at) => nodes.slice(0, at).some((earlier) => mayStrip(earlier, later)));
  if (index < 0) return undefined;
  return `Zod takes the first option that fits, so an earlier one may strip the values of option ${index + 1}. Use z.strictObject, or a discriminator.`;
}

const RULES = [
  needsWidget,
  hiddenAndRequired,
  bareString,
  failingDefault,
  unseenPhrase,
  possibleSecret,
  unnamedRows,
  unnamedBranches,
  shadowedBranch,
];

/** Finds what in a schema would make a poor form. It runs no refinements or transforms. */
export function lintSchema<Schema extends $ZodType>(schema: Schema, options?: DescribeOptions<Schema>): LintFinding[] {
  const findings = new Map<string, LintFinding>();
  for (const node of walk(describeSchema(schema, options), ({ widget, meta }) => !widget && !meta.hidden)) {
    const path = node.path.join(".");
    for (const message of RULES.flatMap((rule) => rule(node) ?? []))
      findings.set(`${path} ${message}`, { path, message });
  }
  return [...findings.values()];
}
