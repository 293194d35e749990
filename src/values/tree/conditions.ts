import type { Answers, ConditionContext } from "../../schema/meta.js";
import type { FieldNode } from "../../schema/nodes.js";
import type { Field, Tree } from "./field.js";
import { Reads, watchedInput } from "./lazy-value.js";

/** The object that a field's siblings are in. */
export function siblingsOf(field: Field): Field {
  let owner = field.parent ?? field;
  // A union beside an object's keys shares that object.
  while (owner.parent && !owner.segment) owner = owner.parent;
  return owner;
}

export function contextFor(field: Field, reads: Reads): ConditionContext {
  const view = (of: Field): Answers =>
    (watchedInput(of, reads) ?? (of.node.kind === "union" ? of.extras : undefined) ?? {}) as Answers;
  return {
    get values() {
      return view(field.tree.root);
    },
    get siblings() {
      return view(siblingsOf(field));
    },
  };
}

/** Runs a condition. One that throws, most often on a section that is still absent, is not met. */
export function isMet(owner: { when?(context: ConditionContext): unknown }, field: Field, reads: Reads): boolean {
  try {
    return !owner.when || Boolean(owner.when(contextFor(field, reads)));
  } catch (error) {
    if (!(error instanceof TypeError)) console.error("schemaform: a `when` threw, so its field is hidden.", error);
    return false;
  }
}

const lastRuns = new WeakMap<Field, { node: FieldNode; reads: Reads }>();

/** Conditions that contradict each other would flip for ever. */
const MAX_PASSES = 50;

/** Hides and shows fields. A condition runs again only when a field that it read has changed. */
export function updateConditions(tree: Tree, more: () => boolean = () => false): void {
  for (let pass = 0, flipped = true; flipped && pass < MAX_PASSES; pass++) {
    flipped = more();
    for (const field of tree.conditional) {
      const last = lastRuns.get(field);
      if (field.removed || !(field.node.meta.when || field.unmet)) tree.conditional.delete(field);
      else if (last?.node !== field.node || !last.reads.current) {
        const reads = new Reads();
        const unmet = !isMet(field.node.meta, field, reads);
        lastRuns.set(field, { node: field.node, reads });
        if (unmet === field.unmet) continue;
        field.unmet = unmet;
        field.touch();
        flipped = true;
      }
    }
  }
}
