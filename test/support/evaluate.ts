import { formRegistry } from "schemaform/core";
import { fromJsonSchema, fromOpenApi } from "schemaform/json-schema";
import * as z from "zod";

/** Runs a module that `printSchema` or the playground wrote, and gives its schema. */
export function evaluate(source: string) {
  const body = source.replace(/^import .*$/gm, "").replace(/^export /m, "");
  const imports = { z, formRegistry, fromJsonSchema, fromOpenApi };
  return new Function(...Object.keys(imports), `"use strict"; ${body}; return schema;`)(...Object.values(imports));
}
