import { formRegistry } from "schemaform/core";
import * as z from "zod";

/** Runs a module that `printSchema` wrote, and gives its schema. */
export function evaluate(source: string) {
  const body = source.replace(/^import .*$/gm, "").replace(/^export /m, "");
  return new Function("z", "formRegistry", `"use strict"; ${body}; return schema;`)(z, formRegistry);
}
