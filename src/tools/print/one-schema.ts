import { globalRegistry, type $ZodType } from "zod/v4/core";
import { checksOf, defOf, defOfCheck } from "../../schema/internals.js";
import { formRegistry } from "../../schema/meta.js";
import { printCheck, printFormat } from "./checks.js";
import { literal } from "./literal.js";
import { paramsOf } from "./params.js";
import { PRINTERS, type Parts } from "./types.js";

export function printMetadata(schema: $ZodType, standalone = false): string {
  const general = globalRegistry.get(schema) ?? {};
  const form = standalone ? undefined : formRegistry.get(schema);
  const keys = Object.keys(general).join();
  const meta =
    keys === "description" ? `.describe(${literal(general.description)})` : keys && `.meta(${literal(general)})`;
  return meta + (Object.keys(form ?? {}).length ? `.register(formRegistry, ${literal(form)})` : "");
}

/** One schema's type, checks and metadata. */
export function printOne(schema: $ZodType, parts: Parts): string {
  const def = defOf(schema);
  const checks = checksOf(schema);
  const [first] = checks;
  const isOwnCheck = (first as unknown) === schema;
  // `z.string().check(z.email())` is written `z.email()`, unless a message would then speak for both.
  const mayLead =
    isOwnCheck || (def.type === "string" && first && !defOfCheck(first).error && !paramsOf(def, []).length);
  const format = mayLead && first ? printFormat(first) : undefined;
  const rest = checks.slice(format || isOwnCheck ? 1 : 0);
  const type = format ?? PRINTERS[def.type](def as never, parts, schema);
  return type + rest.map((check) => printCheck(check, def.type)).join("") + printMetadata(schema, parts.standalone);
}
