import { branchesTried } from "../schema/branches-tried.js";
import { nodesAtKey } from "../schema/lookup.js";
import type { FieldNode } from "../schema/nodes.js";
import { hasKeys } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import type { Field } from "../values/tree/field.js";
import { typedInput } from "../values/tree/input.js";
import { givenAt } from "../values/tree/names.js";
import type { Meter } from "./limits.js";

/** Visits that any submission may cost, and the further ones that each of its fields pays for. */
const FREE = 150_000;
const PER_FIELD = 20;

/**
 * Zod runs each option of a plain union over the whole value, even one whose tag is wrong. Where several options lead
 * back to the union, every level multiplies the work. This refuses a value before that outgrows the input.
 */
export function checkUnionWork(root: Field, meter: Meter): void {
  const budget = FREE + PER_FIELD * root.tree.fieldCount;
  let visits = 0;
  const spend = (amount: number, depth: number): void => {
    if ((visits += amount) > budget) throw meter.tooDeep(Math.max(depth - 1, 1));
  };
  /** `nodes` are all that Zod may try on this value, each with how often. */
  const visit = (
    nodes: ReadonlyMap<unknown, { node: FieldNode; times: number }>,
    value: unknown,
    depth: number,
  ): void => {
    const tried: { node: FieldNode; times: number }[] = [];
    const open = (node: FieldNode, times: number): void => {
      if (node.kind === "object") for (const union of node.unions) open(union, times);
      if (node.kind !== "union") return void tried.push({ node, times });
      const tagOf = (key: string): unknown => (hasKeys(value) ? givenAt(value, key) : undefined);
      for (const branch of branchesTried(node, tagOf)) open(branch, times);
    };
    const isWhole = typeof value !== "object" || value === null || value instanceof Date || value instanceof Blob;
    for (const { node, times } of nodes.values())
      if (isWhole) spend(times, depth);
      else open(node, times);
    if (isWhole) return;
    // Each key that an option declares costs a visit, whether it is there or not.
    for (const { node, times } of tried) spend(times * (node.kind === "object" ? 1 + node.fields.size / 2 : 1), depth);

    const isList = Array.isArray(value) || value instanceof Set;
    for (const [key, inner] of value instanceof Map
      ? value
      : Object.entries(isList ? [...(value as unknown[])] : value)) {
      const below = new Map<unknown, { node: FieldNode; times: number }>();
      for (const { node, times } of tried) {
        if (isList !== (node.kind === "list" || node.kind === "tuple")) continue;
        const child = node.kind === "object" ? node.fields.get(anyText(key)) : nodesAtKey(node, anyText(key))[0];
        if (child) below.set(child.schema, { node: child, times: times + (below.get(child.schema)?.times ?? 0) });
      }
      if (below.size) visit(below, inner, depth + 1);
    }
  };
  visit(new Map([[root.node.schema, { node: root.node, times: 1 }]]), typedInput(root), 0);
}
