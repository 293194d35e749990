import type { Answers, ConditionContext, FieldMeta } from "../../schema/meta.js";
import type { FieldNode } from "../../schema/nodes.js";
import { same } from "../objects.js";
import { hasRows } from "./content.js";
import { eachField, hasRules, STATES, touch, variantsOf, writable, type Field, type Tree } from "./field.js";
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
  const [root, owner] = [field.tree.root, siblingsOf(field)];
  // An object's view costs nothing until it is read, and getters are slow to make. A record's is made whole.
  if (root.node.kind === "object" && owner.node.kind === "object") return { values: view(root), siblings: view(owner) };
  return {
    get values() {
      return view(root);
    },
    get siblings() {
      return view(owner);
    },
  };
}

/** Runs a function of the author's. One that throws, most often on a section that is still absent, gives nothing. */
export function attempt(name: string, run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof TypeError))
      console.error(`schemaform: a \`${name}\` threw, so its result is ignored.`, error);
    return undefined;
  }
}

export const isMet = (owner: Pick<FieldMeta, "when">, field: Field, reads: Reads): boolean =>
  !owner.when || Boolean(attempt("when", () => owner.when!(contextFor(field, reads))));

/** What a function gave for a field, and what it read. */
export interface Run<Result> {
  node: FieldNode;
  reads: Reads;
  result: Result;
}

/** Remembers a function's result for each field. It runs again only when a field that it read has changed. */
export class Runs<Result> extends WeakMap<Field, Run<Result>> {
  private readonly run: (field: Field, reads: Reads) => Result;

  constructor(run: (field: Field, reads: Reads) => Result) {
    super();
    this.run = run;
  }

  current(field: Field): Run<Result> {
    const last = this.get(field);
    if (last?.node === field.node && last.reads.current) return last;
    const reads = new Reads();
    const run = { node: field.node, reads, result: this.run(field, reads) };
    this.set(field, run);
    return run;
  }
}

export const whenRuns = new Runs((field, reads) => isMet(field.node.meta, field, reads));

const stateRuns = new Runs((field, reads) =>
  Object.fromEntries(
    STATES.flatMap((key) =>
      attempt(key, () => field.node.meta[key]?.(contextFor(field, reads))) ? [[key, true]] : [],
    ),
  ),
);

/** Conditions that contradict each other would flip for ever. */
export const MAX_PASSES = 50;

/** Hides or shows a field, and says whether that is a change. */
export function setUnmet(field: Field, unmet: boolean): boolean {
  if (field.unmet === unmet) return false;
  writable(field).unmet = unmet;
  touch(field);
  // What reads a list has not seen its hidden rows.
  if (field.parent && hasRows(field.parent)) touch(field.parent);
  field.tree.toggled++;
  return true;
}

/** Hides, shows and locks fields. `more` makes further changes that conditions may read, and says whether it did. */
export function updateConditions(tree: Tree, more: () => boolean = () => false): void {
  for (let pass = 0, flipped = true; flipped && pass < MAX_PASSES; pass++) {
    flipped = more();
    for (const field of tree.ruled) if (variantsOf(field.node)?.update(field)) flipped = true;
    for (const field of tree.conditional) {
      if (field.removed || !(field.node.meta.when || field.unmet)) tree.conditional.delete(field);
      else if (setUnmet(field, !whenRuns.current(field).result)) flipped = true;
    }
  }
  for (const field of tree.ruled) {
    if (field.removed || !hasRules(field.node)) tree.ruled.delete(field);
    const meets = field.removed ? field.meets : stateRuns.current(field).result;
    if (!same(meets, field.meets ?? {})) eachField(field, (each) => void tree.restyled.add(each));
    writable(field).meets = meets;
  }
}
