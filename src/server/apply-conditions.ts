import type { FieldMeta, Step } from "../schema/meta.js";
import { setComputed } from "../values/tree/compute.js";
import { MAX_PASSES, setUnmet } from "../values/tree/conditions.js";
import { isActive, variantsOf, type Field } from "../values/tree/field.js";
import { StepPlan } from "../values/tree/step-plan.js";
import { PlainValues } from "./plain-values.js";

/** Hides fields, skips steps and works the computed fields out, as a browser does, in time that grows in line with the body. */
export function applyConditions(root: Field, steps: readonly Step[]): void {
  const { tree } = root;
  const plan = new StepPlan();
  for (let pass = 0, revision = -1; root.revision !== revision && pass < MAX_PASSES; pass++) {
    revision = root.revision;
    const [shown, submitted] = [new PlainValues(false), new PlainValues(true)];
    const holds = (field: Field, { when }: Pick<FieldMeta, "when">): boolean =>
      !when || Boolean(shown.call("when", field, when));
    const fields = [...new Set([...tree.conditional, ...tree.ruled])].sort((a, b) => a.id - b.id);
    // A chain of fields that follow each other then settles at once, whichever way it runs.
    for (const field of pass % 2 ? fields.reverse() : fields) {
      if (field.removed) continue;
      const before = field.revision;
      variantsOf(field.node)?.update(field);
      const { meta } = field.node;
      setUnmet(field, !holds(field, meta));
      if (meta.compute && isActive(field)) setComputed(field, submitted.call("compute", field, meta.compute));
      if (field.revision !== before) for (const values of [shown, submitted]) values.update(field);
    }
    plan.update(root, steps, (step) => holds(root, step));
  }
}
