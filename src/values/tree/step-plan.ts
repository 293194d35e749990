import { assertPath } from "../../schema/lookup.js";
import type { Step } from "../../schema/meta.js";
import type { FieldNode } from "../../schema/nodes.js";
import { same } from "../../values/objects.js";
import { isMet } from "./conditions.js";
import { eachField, touch, writable, type Field } from "./field.js";
import { Reads } from "./lazy-value.js";
import { Partition } from "./partition.js";

/** Which steps apply to the answers, and which fields each shows. The answers of the others are left out. */
export class StepPlan {
  /** Each step's fields, under its index. Those that only skipped steps name are in no step. */
  partition: Partition | undefined;
  /** Whether each step's condition holds. */
  private met: readonly boolean[] = [];
  private last:
    { steps: readonly Step[]; node: FieldNode; reads: Reads; paths: unknown; fieldCount: number } | undefined;

  /** Brings the plan up to date, and says whether any answer was left out or brought back. `holds` runs the conditions in another way. */
  update(root: Field, steps: readonly Step[], holds?: (step: Step) => boolean): boolean {
    const { last } = this;
    const { node, tree } = root;
    if (!steps.length && !this.partition) return false;
    if (
      !holds &&
      last?.steps === steps &&
      last.node === node &&
      last.reads.current &&
      last.fieldCount === tree.fieldCount
    )
      return false;

    const reads = new Reads();
    const met = steps.map(holds ?? ((step) => isMet(step, root, reads)));
    const paths = [met, steps.map(({ fields }) => fields)];
    if (last?.node !== node || !same(last.paths, paths))
      for (const { title, fields } of steps) for (const path of fields) assertPath(node, path, `the step "${title}"`);
    if (!same(last?.paths, paths)) {
      const applying = steps.map(({ fields }, index) => (met[index] ? fields : []));
      const skipped = steps.flatMap(({ fields }, index) => (met[index] ? [] : fields));
      this.partition = steps.length
        ? new Partition([...applying, [], skipped], Math.max(met.lastIndexOf(true), 0), node)
        : undefined;
    }
    this.met = met;
    this.last = { steps, node, reads, paths, fieldCount: tree.fieldCount };
    return this.mark(root, steps.length + 1);
  }

  private mark(root: Field, skippedGroup: number): boolean {
    let flipped = false;
    const visit = (field: Field): boolean => {
      const divided = !field.parent || this.partition?.divides(field.node) === true;
      // A branch that is not chosen keeps its fields, and they must be ready for when it is.
      if (divided && field.node.kind === "union")
        field.known?.forEach((branch) => !field.children.includes(branch) && eachField(branch, visit));
      const skipped =
        !divided && field.node.kind !== "constant" && this.partition?.groupOf(field.node) === skippedGroup;
      if (field.skipped !== skipped) {
        writable(field).skipped = skipped;
        touch(field);
        root.tree.toggled++;
        flipped = true;
      }
      return divided;
    };
    eachField(root, visit);
    return flipped;
  }

  /** The steps to go through. One whose fields are all hidden, or all of other branches, is passed over. */
  route(root: Field): number[] {
    const steps = this.last?.steps ?? [];
    const route = steps.flatMap(({ fields }, index) =>
      this.met[index] && (!fields.length || this.partition?.shows(root, index)) ? index : [],
    );
    return route.length || !steps.length ? route : [0];
  }
}
