import { describeSchema, type FieldNode } from "schemaform/core";
import type { core } from "zod";

/** The playground redraws on each edit, so a form with more fields than this would freeze the page. */
export const MAX_DRAWN = 2000;

/** Counts the fields of the empty form, where a list, a union or an optional section is one. */
function countFields(node: FieldNode): number {
  if (node.optional || node.nullable) return 0;
  const children = node.kind === "object" ? [...node.fields.values()] : node.kind === "tuple" ? node.items : [];
  return children.reduce((count, child) => count + 1 + countFields(child), 0);
}

export const tooLargeToDraw = (schema: core.$ZodType): boolean => countFields(describeSchema(schema)) > MAX_DRAWN;
