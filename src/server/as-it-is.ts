import { isContainer, type FieldNode } from "../schema/nodes.js";
import { passes } from "../schema/parse.js";
import { passesBuiltIns, rulesOf } from "../schema/run-steps.js";
import { isDiscriminated } from "../schema/unions.js";
import { isPlain } from "../values/objects.js";
import { initialOf, variantsOf } from "../values/tree/field.js";
import { RESERVED } from "../values/tree/names.js";
import { hasDerived } from "./reshaping.js";

/** Whether a value that is there is of its node's own type, so that no field would read it as anything else. */
function isOwnType(node: FieldNode, value: unknown): boolean {
  switch (node.kind) {
    case "string":
      return typeof value === "string";
    case "number":
      return Number.isFinite(value);
    case "boolean":
      return typeof value === "boolean" && !node.words;
    case "choice":
      return node.choices.some((choice) => choice.value === value);
    case "constant":
      return value === node.value;
    case "date":
      return node.format !== "Date" && typeof value === "string" && value !== "";
    default:
      return false;
  }
}

/**
 * Whether JSON can go straight to the schema, because fields would hand over just the same: nothing in it is hidden,
 * blank or to be read as text. `hasCode` says that the schema has rules or transforms of the author's for it.
 */
export function fitsAsItIs(root: FieldNode, json: unknown): { hasCode: boolean } | undefined {
  const rules = new Map<FieldNode, ReturnType<typeof rulesOf>>();
  let hasCode = false;

  const fits = (node: FieldNode, value: unknown, checks: boolean): boolean => {
    let own = rules.get(node);
    if (!own)
      rules.set(
        node,
        (own =
          node.meta.when || node.meta.compute || node.meta.requiredWhenShown || node.preprocessed || variantsOf(node)
            ? "special"
            : rulesOf(node)),
      );
    if (own === "special") return false;
    hasCode ||= own === "code";
    if (value === undefined) {
      if (initialOf(node) !== undefined) return false;
      // A section that is absent may still be filled in, by its default or by an adapter.
      if (isContainer(node) && (hasCode || node.defaultValue) && hasDerived(node)) return false;
      return node.defaultValue ? node.trustsDefault && !node.optional : node.optional;
    }
    if (value === null) return node.nullable;
    switch (node.kind) {
      case "object":
        if (!isPlain(value) || node.unions.length) return false;
        for (const key in value) if (key === "__proto__" || key.startsWith(RESERVED)) return false;
        for (const [key, child] of node.fields) if (!fits(child, value[key], checks)) return false;
        // Keys that are not declared have a schema that no node describes.
        return !node.loose || Object.keys(value).every((key) => node.fields.has(key));
      case "list":
        return (
          Array.isArray(value) &&
          !node.set &&
          !(checks && value.length > (node.max ?? Infinity)) &&
          value.every((item) => fits(node.item, item, checks))
        );
      case "union": {
        const branch =
          isPlain(value) && isDiscriminated(node)
            ? node.branches.find((each) => each.value === value[node.tag!])
            : undefined;
        return branch !== undefined && fits(branch.node, value, checks);
      }
      default:
        return isOwnType(node, value) && (!checks || (own === "none" ? passes : passesBuiltIns)(node.schema, value));
    }
  };
  // The author's code must not be handed what Zod's own checks refuse.
  return fits(root, json, false) && (!hasCode || fits(root, json, true)) ? { hasCode } : undefined;
}
