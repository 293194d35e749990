import type { $ZodType } from "zod/v4/core";
import { checksOf, type CheckDef } from "./internals.js";

/** What a schema's built-in checks say, for the controls that can use it. */
export interface Limits {
  min?: number;
  max?: number;
  step?: number;
  /** The check that names the format, with its settings. */
  format?: CheckDef;
  mime?: string[];
  patterned?: boolean;
  pattern?: RegExp | undefined;
}

/** Zod files these under "format", but they restrict free text and do not name a kind of value. */
const PATTERNS = new Set(["regex", "starts_with", "ends_with", "includes", "lowercase", "uppercase"]);

export function limitsOf(schemas: readonly $ZodType[]): Limits {
  const limits: Limits = {};
  for (const schema of schemas) {
    for (const {
      _zod: { def },
    } of checksOf(schema)) {
      const value = def.value === undefined ? undefined : Number(def.value);
      const exact = def.length ?? def.size;
      if (def.format) {
        if (def.format === "regex") limits.pattern ??= def.pattern;
        if (PATTERNS.has(def.format)) limits.patterned = true;
        else limits.format ??= def;
        continue;
      }
      const min = def.check === "greater_than" ? value : (def.minimum ?? exact);
      const max = def.check === "less_than" ? value : (def.maximum ?? exact);
      if (min !== undefined) limits.min = Math.max(min, limits.min ?? min);
      if (max !== undefined) limits.max = Math.min(max, limits.max ?? max);
      if (def.check === "multiple_of") limits.step = value;
      if (def.mime) limits.mime = def.mime;
    }
  }
  return limits;
}
