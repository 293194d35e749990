import { canBeAbsent, itemNodeOf, type Branch, type FieldNode, type UnionNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { getOrMake, hasKeys, same } from "../objects.js";
import { meansBlank, readGiven } from "../text/read-given.js";
import { anyText } from "../text/text.js";
import type { Field, Tree } from "./field.js";
import { givenAt } from "./names.js";

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

/** More than any number of other faults. */
const WRONG_TAG = 1e9;

/** Judges how values fit a union's branches. Each part of a value meets each schema once, however many branches lead there. */
class Fitting {
  private readonly known = new Map<object, Map<unknown, number>>();
  private readonly spend: () => void;

  constructor(spend: () => void) {
    this.spend = spend;
  }

  /** A part of the wrong type is one fault, not a reason to rule the whole out. */
  private part(node: FieldNode, value: unknown): number {
    if (typeof value !== "object" || value === null) return Math.min(this.misfits(node, value), 1);
    const counts = getOrMake(this.known, value, () => new Map<unknown, number>());
    return getOrMake(counts, node.schema, () => Math.min(this.misfits(node, value), 1));
  }

  /**
   * How badly a value fits a node: 0 if nothing is amiss, `Infinity` if it is another kind of value. A key that the
   * node would not show counts for a little, so that of two shapes that accept a value, the one that shows it wins.
   */
  misfits(node: FieldNode, value: unknown): number {
    if (value === undefined) return node.optional || node.defaultValue ? 0 : Infinity;
    if (value === null && node.nullable) return 0;
    const part = (child: FieldNode, inner: unknown): number => (this.spend(), this.part(child, inner));
    switch (node.kind) {
      case "object": {
        if (!hasKeys(value)) return Infinity;
        const fields = [...node.fields].map(([key, child]) => [child, givenAt(value, key)] as const);
        // A constant is a tag, and a wrong one settles it without a look at the rest.
        if (
          fields.some(
            ([child, inner]) =>
              child.kind === "constant" &&
              (inner ?? null) !== null &&
              !same(inner, child.value) &&
              this.part(child, inner),
          )
        )
          return WRONG_TAG;
        const unshown = Object.keys(value).filter((key) => value[key] !== undefined && !node.fields.has(key)).length;
        return sum(fields.map(([child, inner]) => part(child, inner))) + unshown / (unshown + 1);
      }
      case "record": {
        const entries = node.map ? value instanceof Map && [...value] : hasKeys(value) && Object.entries(value);
        return entries ? sum(entries.map(([key, item]) => part(itemNodeOf(node, anyText(key)), item))) : Infinity;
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
      case "union": {
        const tag = node.tag !== undefined && hasKeys(value) ? givenAt(value, node.tag) : undefined;
        const named = tag === undefined ? [] : node.branches.filter((branch) => branch.value === tag);
        return Math.min(...(named.length ? named : node.branches).map((branch) => this.misfits(branch.node, value)));
      }
      default:
        if (passesBuiltIns(node.schema, value)) return 0;
        return hasKeys(value) || Array.isArray(value) ? Infinity : 1;
    }
  }
}

/** What a load has learnt at one union serves the unions inside it. It is dropped once the load is over. */
const fittings = new WeakMap<Tree, Fitting>();

function fittingOf(tree: Tree): Fitting {
  return getOrMake(fittings, tree, () => {
    queueMicrotask(() => fittings.delete(tree));
    return new Fitting(() => tree.spend(TRYING));
  });
}

/** Trying a value costs far less than making a field for it. */
const TRYING = 0.1;

/** The branch that a given value belongs to, judged without running the author's rules. */
export function branchFor(union: Field, given: unknown, blank: boolean): Branch | undefined {
  const node = union.node as UnionNode;
  const { tag, chooser, branches } = node;
  const value = tag !== undefined && hasKeys(given) ? givenAt(given, tag) : undefined;
  let branch: Branch | undefined;
  if (tag === undefined && given !== undefined) {
    const counts = branches.map((each) => fittingOf(union.tree).misfits(each.node, given));
    const fewest = Math.min(...counts);
    const current = branches.findIndex((each) => each.value === union.children[0]?.value);
    if (fewest < Infinity) branch = branches[counts[current] === fewest ? current : counts.indexOf(fewest)];
  } else if (value !== undefined) {
    const reading = readGiven(chooser, value, union.tree.region);
    branch = branches.find((each) => each.value === (reading.kind === "value" ? reading.value : value));
  }
  if (branch || !(hasKeys(given) ? meansBlank(chooser, value) : blank && !canBeAbsent(node))) return branch;
  // A switch has no way to be unanswered, and a tag with a default answers itself.
  return (
    branches.find(({ implied }) => implied) ??
    (chooser.widget === "switch" ? branches.find((each) => each.value === false) : undefined)
  );
}
