import { canBeAbsent, type Branch, type FieldNode, type UnionNode } from "../schema/nodes.js";
import { passesBuiltIns } from "../schema/run-steps.js";
import { adopt, meansBlank } from "./adopt.js";
import type { Field } from "./field.js";
import { givenAt } from "./names.js";
import { hasKeys } from "./plain.js";

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

/** A part of the wrong type is one fault, not a reason to rule the whole out. */
const part = (node: FieldNode, value: unknown): number => Math.min(misfits(node, value), 1);

/**
 * How badly a value fits a node: 0 if nothing is amiss, `Infinity` if it is another kind of value. A key that the
 * node would not show counts for a little, so that of two shapes that accept a value, the one that shows it wins.
 */
export function misfits(node: FieldNode, value: unknown): number {
  if (value === undefined) return node.optional || node.defaultValue ? 0 : Infinity;
  if (value === null && node.nullable) return 0;
  switch (node.kind) {
    case "object": {
      if (!hasKeys(value)) return Infinity;
      const unshown = Object.keys(value).filter((key) => value[key] !== undefined && !node.fields.has(key)).length;
      return sum([...node.fields].map(([key, child]) => part(child, givenAt(value, key)))) + unshown / (unshown + 1);
    }
    case "record": {
      const values = node.map ? value instanceof Map && [...value.values()] : hasKeys(value) && Object.values(value);
      return values ? sum(values.map((item: unknown) => part(node.item, item))) : Infinity;
    }
    case "list": {
      if (!Array.isArray(value) && !(value instanceof Set)) return Infinity;
      const items = [...(value as Iterable<unknown>)];
      const sized =
        items.length >= node.min && items.length <= (node.max ?? Infinity) && node.set === value instanceof Set;
      return sum(items.map((item) => part(node.item, item))) + (sized ? 0 : 1);
    }
    case "tuple": {
      if (!Array.isArray(value)) return Infinity;
      const further = value.slice(node.items.length).map((item) => (node.rest ? part(node.rest, item) : 1));
      return sum([...node.items.map((item, index) => part(item, value[index])), ...further]);
    }
    case "union":
      return Math.min(...node.branches.map((branch) => misfits(branch.node, value)));
    default:
      if (passesBuiltIns(node.schema, value)) return 0;
      return hasKeys(value) || Array.isArray(value) ? Infinity : 1;
  }
}

/** The branch that a given value belongs to, judged without running the author's rules. */
export function branchFor(union: Field, given: unknown, blank: boolean): Branch | undefined {
  const node = union.node as UnionNode;
  const { tag, chooser, branches } = node;
  const value = tag !== undefined && hasKeys(given) ? givenAt(given, tag) : undefined;
  let branch: Branch | undefined;
  if (tag === undefined && given !== undefined) {
    const counts = branches.map((each) => misfits(each.node, given));
    const fewest = Math.min(...counts);
    const current = branches.findIndex((each) => each.value === union.children[0]?.value);
    if (fewest < Infinity) branch = branches[counts[current] === fewest ? current : counts.indexOf(fewest)];
  } else if (value !== undefined) {
    const reading = adopt(chooser, value, union.tree.region);
    branch = branches.find((each) => each.value === (reading.kind === "value" ? reading.value : value));
  }
  if (branch || !(hasKeys(given) ? meansBlank(chooser, value) : blank && !canBeAbsent(node))) return branch;
  // A switch has no way to be unanswered, and a tag with a default answers itself.
  return (
    branches.find(({ implied }) => implied) ??
    (chooser.widget === "switch" ? branches.find((each) => each.value === false) : undefined)
  );
}
