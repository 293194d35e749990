import { globalRegistry, type $ZodType } from "zod/v4/core";
import type { FieldMeta, MetaRegistry } from "./meta.js";
import type { Group } from "./meta.js";

/** Copies what is set, so that an explicit `undefined` does not blank a weaker source. */
export function assignDefined<Target extends object>(target: Target, source: object | undefined): Target {
  for (const key in source) {
    const value = (source as Record<string, unknown>)[key];
    if (value !== undefined) (target as Record<string, unknown>)[key] = value;
  }
  return target;
}

/** `.meta()` also holds other tools' keys, as from a JSON Schema. One of these names counts only with such a type. */
const EXPECTED: [keys: RegExp, types: string[]][] = [
  [/^(title|description|label|helpText|placeholder|widget|prefix|suffix|itemLabel|rowKey|className|mask)$/, ["string"]],
  [/^(when|upload|compute|onEdit|warn|optionLabel|itemTitle|\w+When)$/, ["function"]],
  [/^format$/, ["object"]],
  [/^(dependsOn|steps|groups)$/, ["array"]],
  [/^options$/, ["array", "function"]],
];

const fits = ([key, value]: [string, unknown]): boolean =>
  // React throws on any object but an element.
  (!/^(info|addon|\w+Content)$/.test(key) || typeof value !== "object" || "$$typeof" in Object(value)) &&
  (key !== "groups" ||
    (Array.isArray(value) && value.every((group: Partial<Group> | null) => Array.isArray(group?.fields)))) &&
  EXPECTED.every(([keys, types]) => !keys.test(key) || types.includes(Array.isArray(value) ? "array" : typeof value));

/** Zod does not pass metadata through wrappers, so each layer is read, innermost first. */
export function gatherMeta(layers: readonly $ZodType[], registry: MetaRegistry, override?: FieldMeta): FieldMeta {
  const meta: FieldMeta = {};
  for (let i = layers.length; i--;) {
    const general = globalRegistry.get(layers[i]!);
    if (!general) continue;
    const { title, description, ...rest } = Object.fromEntries(Object.entries(general).filter(fits));
    assignDefined(assignDefined(meta, { label: title, helpText: description }), rest);
  }
  for (let i = layers.length; i--;) assignDefined(meta, registry.get(layers[i] as never) as object | undefined);
  return assignDefined(meta, override);
}
