import { $ZodFile, $ZodString, $ZodUnknown, type $ZodType } from "zod/v4/core";
import { placeOfChild, withLazy, type Builder, type Source } from "./context.js";
import { checksOf, defOf, type DefOf } from "./internals.js";
import { limitsOf } from "./limits.js";
import { isContainer, type BaseNode, type FieldNode } from "./nodes.js";
import { describeObject } from "./objects.js";
import { passesBuiltIns } from "./run-steps.js";
import { describeCustom } from "./scalars.js";
import { classNameOf, fixedKeysOf } from "./zod-versions.js";

const describeRow = (base: BaseNode, source: Source, schema: $ZodType, key: string, needed: boolean): FieldNode =>
  source.describe(schema, { ...placeOfChild(base, source, key, needed), unnamed: true });

export const itemSchemaOf = (core: $ZodType): $ZodType => {
  const def = defOf(core) as DefOf<"array" | "set">;
  return def.type === "array" ? def.element : def.valueType;
};

export const describeList: Builder = (base, source) => {
  const { min = 0, max } = limitsOf(source.layers);
  const list = Object.assign(base, { kind: "list", set: defOf(source.core).type === "set", min, max } as const);
  const node = withLazy(list, "item", () => describeRow(base, source, itemSchemaOf(source.core), "*", min > 0));
  // Reading the item now is what finds a required cycle.
  if (min > 0 && !base.optional && !base.nullable) void node.item;
  return node;
};

/** A `FileList` is a list of files. With no rule of the author's to say otherwise, it needs one. */
export const describeCustomOrFiles: Builder = (base, source) => {
  if (classNameOf(source.core) !== "FileList") return describeCustom(base, source);
  const item = describeRow(base, source, new $ZodFile({ type: "file" }), "*", false);
  const min = source.layers.flatMap(checksOf).length > 1 ? 0 : 1;
  const max = base.meta.inputProps?.multiple ? undefined : 1;
  return Object.assign(base, { kind: "list", set: false, files: true, min, max, item } as const);
};

export const describeTuple: Builder = (base, source) => {
  const { items, rest } = defOf(source.core) as DefOf<"tuple">;
  const tuple = withLazy(Object.assign(base, { kind: "tuple" } as const), "items", () =>
    items.map((item, index) => describeRow(base, source, item, String(index), true)),
  );
  if (!base.optional && !base.nullable) void tuple.items;
  return withLazy(tuple, "rest", () => (rest ? describeRow(base, source, rest, "*", false) : undefined));
};

export const describeRecord: Builder = (base, source) => {
  const def = defOf(source.core) as DefOf<"record" | "map">;
  if (def.type === "record" && fixedKeysOf(def)) return describeObject(base, source);
  if (def.type === "map" || def.mode !== "loose") return describeEntries(base, source, def.keyType, def.valueType);

  const node = describeEntries(base, source, new $ZodString({ type: "string" }), def.valueType);
  const other = describeRow(base, source, new $ZodUnknown({ type: "unknown" }), "*", false);
  // Zod also tries a key as a number.
  const applies = (key: string): boolean =>
    passesBuiltIns(def.keyType, key) || (/^-?\d/.test(key) && passesBuiltIns(def.keyType, Number(key)));
  return Object.assign(node, { loose: { applies, other: Object.assign(other, { widget: "text" }) } });
};

/** An object that declares no keys, but a type for all of them, is JSON Schema's way to write a record. */
export const describeObjectOrRecord: Builder = (base, source) => {
  const { shape, catchall } = defOf(source.core) as DefOf<"object">;
  const typed = catchall && !["unknown", "any", "never"].includes(defOf(catchall).type);
  if (!typed || Object.keys(shape).length) return describeObject(base, source);
  return describeEntries(base, source, new $ZodString({ type: "string" }), catchall);
};

function describeEntries(base: BaseNode, source: Source, keyType: $ZodType, valueType: $ZodType): FieldNode {
  const key = source.describe(keyType, { ...placeOfChild(base, source, "*", false), overrides: {}, unnamed: true });
  if (isContainer(key) || !key.widget || key.kind === "file") return describeCustom(base, source);
  if (key.widget === "password" && !key.meta.widget) key.widget = "text";
  const record = Object.assign(base, { kind: "record", map: defOf(source.core).type === "map", key } as const);
  return withLazy(record, "item", () => describeRow(base, source, valueType, "*", false));
}
