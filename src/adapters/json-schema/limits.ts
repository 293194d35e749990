import type { Rules, Subschema } from "./keywords.js";
import { Merged } from "./merge.js";

/** Past this, checking one value would take too long. */
const MAX_APPLIED = 2000;
const MAX_NESTING = 100;

/** Schemas that apply to the very same value must not lead back to each other, nor double at every step. */
export function assertFinite(all: Iterable<Rules>): void {
  const sizes = new Map<Rules, number>();
  const sizeOf = (rules: Subschema | undefined, depth: number): number => {
    if (typeof rules !== "object") return 0;
    if (sizes.get(rules) === 0)
      throw new Error(
        `schemaform: ${rules.at} refers to itself in a circle that never reaches a value. Put the $ref under a property or an item.`,
      );
    if (!sizes.has(rules)) {
      sizes.set(rules, 0);
      const inner = [
        rules.allOf,
        rules.anyOf,
        rules.oneOf,
        rules.not,
        rules.if,
        rules.then,
        rules.else,
        Object.values(rules.dependentSchemas ?? {}),
      ].flat();
      const size = depth > MAX_NESTING ? Infinity : inner.reduce((sum, each) => sum + sizeOf(each, depth + 1), 1);
      if (size > MAX_APPLIED)
        throw new Error(
          `schemaform: ${rules.at} puts over ${MAX_APPLIED} schemas, or ${MAX_NESTING} levels of them, on one value. Make it simpler.`,
        );
      sizes.set(rules, size);
    }
    return sizes.get(rules)!;
  };
  for (const rules of all) sizeOf(rules, 0);
}

const MAX_FIELDS = 20_000;

/** A few references can stand for more fields than any page could hold, before a row or a section is opened. */
export function assertDrawable(all: Iterable<Rules>): void {
  const counts = new Map<Subschema, number>();
  const countOf = (rules: Subschema, depth: number): number => {
    if (!counts.has(rules)) {
      // One that requires itself gets an error of its own from the form.
      counts.set(rules, 0);
      const merged = new Merged([rules]);
      const required = new Set(merged.required);
      const rows = merged.all<number>("minItems").find(Boolean) ?? 0;
      const inner = (schemas: readonly Subschema[]): number =>
        Math.max(1, ...schemas.map((each) => (depth > MAX_NESTING ? Infinity : countOf(each, depth + 1))));
      const count = [...merged.properties].reduce(
        (sum, [key, schemas]) => sum + (required.has(key) ? inner(schemas) : 1),
        rows && rows * inner(merged.all("items")),
      );
      if (count > MAX_FIELDS)
        throw new Error(
          `schemaform: ${(rules as Rules).at} makes over ${MAX_FIELDS} fields, or ${MAX_NESTING} levels of them. Make some of it optional.`,
        );
      counts.set(rules, count);
    }
    return counts.get(rules)!;
  };
  for (const rules of all) countOf(rules, 0);
}
