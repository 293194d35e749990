import type { $ZodType } from "zod/v4/core";
import { lazyInner } from "../../schema/internals.js";
import { formRegistry } from "../../schema/meta.js";
import { pathText } from "../../schema/nodes.js";
import { SHORT, Unprintable } from "./literal.js";
import { printOne } from "./one-schema.js";

export interface Survey {
  /** The schemas that hold themselves, or are long and in more than one place. Each becomes a constant. */
  constants: Set<$ZodType>;
  usesFormRegistry: boolean;
}

/** A factory that calls itself makes a new schema at each level, and would never end. */
const MAX_DEPTH = 400;

/** Stands for a source that is too long to repeat. */
const LONG = "\n";

/** A trial print, which finds what repeats, and throws for what cannot be printed. */
export function survey(root: $ZodType, standalone: boolean): Survey {
  const found: Survey = { constants: new Set(), usesFormRegistry: false };
  const sources = new Map<$ZodType, string>();

  function visit(schema: $ZodType, path: readonly string[], depth: number): string {
    if (sources.get(schema) === LONG) found.constants.add(schema);
    if (sources.has(schema)) return sources.get(schema)!;
    sources.set(schema, LONG);
    found.usesFormRegistry ||= !standalone && Object.keys(formRegistry.get(schema) ?? {}).length > 0;
    const part = (inner: $ZodType, key?: string): string =>
      visit(inner, key === undefined ? path : [...path, key], depth + 1);
    try {
      if (depth > MAX_DEPTH) throw new Unprintable("a schema that never ends");
      const source = printOne(schema, { part, field: part, deferred: () => part(lazyInner(schema)), standalone });
      if (source.length <= SHORT * 2 && !source.includes(LONG)) sources.set(schema, source);
      return sources.get(schema)!;
    } catch (cause) {
      if (!(cause instanceof Unprintable)) throw cause;
      throw new Error(
        `schemaform: printSchema cannot print ${cause.message} at ${pathText(path.slice(0, 32))}. ` +
          "Print the schema without it, then add it by hand.",
        { cause },
      );
    }
  }

  visit(root, [], 0);
  return found;
}
