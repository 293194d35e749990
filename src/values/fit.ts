import type { FieldNode } from "../schema/nodes.js";
import { passesBuiltIns } from "../schema/run-steps.js";
import { givenAt } from "./load-object.js";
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
