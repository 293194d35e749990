import { walk } from "../schema/lookup.js";
import type { Step } from "../schema/meta.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import { parse } from "../schema/parse.js";
import { isAdapted, preprocessed } from "../schema/run-steps.js";
import type { Problem } from "../validation/problem.js";
import { getOrMake, same } from "../values/objects.js";
import { isBlankValue } from "../values/tree/blank.js";
import { eachActive, eachField, type Field } from "../values/tree/field.js";
import { nearestByName } from "../values/tree/find.js";
import { assemble, inputOf, typedInput } from "../values/tree/input.js";
import { createTree, load } from "../values/tree/load.js";
import { applyConditions } from "./apply-conditions.js";
import type { Meter } from "./limits.js";

/*
 * A `preprocess`, or an adapter such as Yup's `camelCase()`, runs after the conditions have, and can turn what no field
 * describes into a field's value. So the conditions are applied once more, to what comes out of it.
 */

const memo = <Result>(find: (node: FieldNode) => Result): ((node: FieldNode) => Result) => {
  const known = new WeakMap<object, Result>();
  return (node) => getOrMake(known, node, () => find(node));
};

const reshapes = memo((node) => isContainer(node) && (node.preprocessed || isAdapted(node)));

/** Whether a node, or one in it, is hidden by a condition or is computed. */
export const hasDerived = memo((node) => walk(node).some(({ meta }) => meta.when ?? meta.compute));

/** A field's input without whatever its schema does not describe: undeclared keys, and values of any shape. */
function described(field: Field): unknown {
  const { node, value } = field;
  if (node.kind === "custom" || (node.kind === "record" && !node.map)) return node.kind === "record" ? {} : undefined;
  if (isContainer(node))
    return field.present ? assemble(field, described, false) : isBlankValue(value) ? value : undefined;
  return inputOf(field);
}

async function reshape(field: Field, meter: Meter): Promise<void> {
  const { node } = field;
  if (reshapes(node)) {
    const input = typedInput(field);
    const output = node.preprocessed
      ? await preprocessed(node.schema, input, true)
      : await parse(node.schema, input).then(
          ({ output, issues }) => (issues.length ? input : output),
          () => input,
        );
    meter.fresh().measure(output);
    load(field, output);
  }
  for (const child of field.present ? field.children : []) if (isContainer(child.node)) await reshape(child, meter);
}

/** The hidden fields that have a value once an input is reshaped, and the computed ones that have another, by name. */
async function strays(
  from: Field,
  input: unknown,
  steps: readonly Step[],
  meter: Meter,
): Promise<Map<string, unknown>> {
  const { root } = createTree(from.node, input, from.tree.region, { interactive: false, spend: meter.fresh().spend });
  await reshape(root, meter);
  applyConditions(root, steps);
  const found = new Map<string, unknown>();
  eachField(root, (field) => {
    const { source } = field.base;
    const isDerived = field.leftOut || field.node.meta.compute !== undefined;
    if (isDerived && source !== undefined && (field.leftOut || !same(source, inputOf(field))))
      found.set(field.name, source);
    return !isDerived && field.present;
  });
  return found;
}

/** The fields of an accepted input whose hidden or computed value has come in by being reshaped. */
export async function reshapedProblems(
  root: Field,
  input: unknown,
  steps: readonly Step[],
  meter: Meter,
): Promise<Problem[]> {
  let isReshaped = false;
  eachActive(root, ({ node }) => !(isReshaped ||= reshapes(node)));
  if (!isReshaped || !(steps.some(({ when }) => when) || hasDerived(root.node))) return [];
  const bare = described(root);
  if (same(bare, inputOf(root))) return [];

  const found = await strays(root, input, steps, meter);
  // What the schema fills in or converts by itself is the author's own doing.
  const own = found.size ? await strays(root, bare, steps, meter) : found;
  return [...found]
    .filter(([name, value]) => !same(own.get(name), value))
    .map(([name]) => ({ field: nearestByName(root, name).field, finding: { code: "said", message: "" } }));
}
