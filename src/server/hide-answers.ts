import { nodesAtKey } from "../schema/lookup.js";
import type { Step } from "../schema/meta.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import { hasKeys } from "../values/objects.js";
import { eachField, writable, type Field } from "../values/tree/field.js";
import { applyConditions } from "./apply-conditions.js";
import { hasDerived } from "./reshaping.js";

/** The fields that make up one value with this one: an object, the unions beside its keys, and their branches. */
function sharing(field: Field): Field[] {
  const all = field.lineage.slice(0, field.lineage.findIndex((each) => each.key !== undefined) + 1).slice(-1);
  for (const each of all)
    for (const child of each.children) if (child.key === undefined && isContainer(child.node)) all.push(child);
  return all;
}

/**
 * Applies the conditions and steps, and works the computed fields out. Undeclared keys are a person's input like any other, so none may stand in for a
 * field, which would let it past its `when`.
 */
export function hideAnswers(root: Field, steps: readonly Step[]): Field {
  const mayHide = (node: FieldNode): boolean => steps.some(({ when }) => when) || hasDerived(node);

  eachField(root, (field) => {
    if (field.node.kind !== "object" || !hasKeys(field.extras)) return;
    const nodes = sharing(field).map(({ node }) => node);
    // Without a tag, Zod may take the value for another branch than the one that was checked here.
    const standsIn = (key: string): boolean =>
      nodes.some((node) =>
        node.kind === "object"
          ? node.fields.has(key)
          : node.kind === "union" &&
            (key === node.tag || (node.tag === undefined && nodesAtKey(node, key).some(mayHide))),
      );
    writable(field).extras = Object.fromEntries(
      Object.entries(field.extras).filter(([key]) => key !== "__proto__" && !standsIn(key)),
    );
    writable(field).base = { ...field.base, extras: field.extras };
  });
  applyConditions(root, steps);
  return root;
}
