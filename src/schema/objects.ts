import { $ZodIntersection, $ZodOptional, type $ZodType } from "zod/v4/core";
import { placeOfChild, withLazy, type Builder, type Source } from "./context.js";
import { maskRepeats } from "./default-widget.js";
import { defOf, type DefOf } from "./internals.js";
import type { BaseNode, FieldNode } from "./nodes.js";
import { constant } from "./scalars.js";
import { unwrap } from "./unwrap.js";
import { fixedKeysOf } from "./zod-versions.js";

type Shape = Map<string, $ZodType>;

const both = (left: $ZodType, right: $ZodType): $ZodType => new $ZodIntersection({ type: "intersection", left, right });

/** The fixed keys of an object, an enum-keyed record or an intersection; `undefined` for any other type. */
export function shapeOf(core: $ZodType, path: readonly string[]): Shape | undefined {
  const def = defOf(core);
  if (def.type === "object") return new Map(Object.entries(def.shape));
  const fixed = def.type === "record" && fixedKeysOf(def);
  if (fixed) {
    const value = fixed.partial ? new $ZodOptional({ type: "optional", innerType: def.valueType }) : def.valueType;
    return new Map(fixed.keys.map((key) => [String(key), value]));
  }
  if (def.type !== "intersection") return undefined;
  const [left, right] = [def.left, def.right].map((side) => shapeOf(unwrap(side, path).core, path));
  if (!left || !right) return left ?? right;
  for (const [key, schema] of right) {
    const other = left.get(key);
    left.set(key, other && other !== schema ? both(other, schema) : schema);
  }
  return left;
}

/** The sides of an intersection, however deep it nests. Any other schema is its own one side. */
function sidesOf(schema: $ZodType, path: readonly string[]): $ZodType[] {
  const def = defOf(unwrap(schema, path).core);
  return def.type === "intersection" ? [...sidesOf(def.left, path), ...sidesOf(def.right, path)] : [schema];
}

function isLoose(core: $ZodType): boolean {
  const def = defOf(core);
  return def.type === "object" ? Boolean(def.catchall && defOf(def.catchall).type !== "never") : def.type === "record";
}

export const describeObject: Builder = (base, source) => {
  const { place, describe } = source;
  const sides = sidesOf(source.core, place.path).map((schema) => ({ schema, core: unwrap(schema, place.path).core }));
  const shape = (): Shape => shapeOf(source.core, place.path) ?? new Map<string, $ZodType>();
  const object = Object.assign(base, { kind: "object", loose: sides.some(({ core }) => isLoose(core)) } as const);

  const withUnions = withLazy(object, "unions", () =>
    sides
      .filter(({ core }) => defOf(core).type === "union")
      .map(({ schema }) => {
        const taken = new Set([...(place.taken ?? []), ...shape().keys()]);
        return describe(schema, {
          ...placeOfChild(base, source, undefined, true),
          pinned: new Map(place.pinned),
          taken,
          unnamed: true,
        });
      }),
  );
  const node = withLazy(withUnions, "fields", () => {
    const tags = withUnions.unions.map((union) => union.kind === "union" && union.tag);
    const fields: [string, FieldNode][] = [];
    for (const [key, schema] of shape()) {
      const pinned = place.pinned?.has(key);
      if (tags.includes(key) || (!pinned && place.taken?.has(key))) continue;
      const child = describe(schema, placeOfChild(base, source, key, true));
      // Choosing a branch that holds nothing but `true` says as much.
      const implied =
        place.pinned && child.kind === "boolean" && child.consent && !child.meta.widget && shape().size === 1;
      fields.push([key, pinned || implied ? pin(child, pinned ? place.pinned?.get(key) : true) : child]);
    }
    maskRepeats(fields.map(([, child]) => child));
    return new Map(fields.sort(([, a], [, b]) => (a.meta.order ?? 0) - (b.meta.order ?? 0)));
  });
  // Reading the fields now is what finds a required cycle.
  if (!base.optional && !base.nullable) void node.fields;
  return node;
};

/** A union's tag inside one of its branches: the chooser shows it, so here it is only carried. */
const pin = (node: FieldNode, value: unknown): FieldNode => constant({ ...node, widget: undefined, meta: {} }, value);

export const describeIntersection: Builder = (base, source) => {
  const { path } = source.place;
  const hasKeys = (schema: $ZodType): boolean => {
    const { core, options } = unwrap(schema, path);
    return defOf(core).type === "union" ? options.every(hasKeys) : shapeOf(core, path) !== undefined;
  };
  const { left, right } = defOf(source.core) as DefOf<"intersection">;
  return sidesOf(source.core, path).some(hasKeys)
    ? describeObject(base, source)
    : narrowerSide(base, source, left, right);
};

/** Two scalars or lists that must both hold get the control of the more specific one. */
function narrowerSide(base: BaseNode, source: Source, ...schemas: [$ZodType, $ZodType]): FieldNode {
  const [left, right] = schemas.map((schema) => source.describe(schema, source.place)) as [FieldNode, FieldNode];
  const narrower = left.kind === "custom" || right.kind === "choice" || right.kind === "constant" ? right : left;
  return Object.assign(narrower, {
    schema: base.schema,
    label: base.meta.label ?? narrower.label,
    meta: { ...left.meta, ...right.meta, ...base.meta },
    optional: base.optional || (left.optional && right.optional),
    nullable: base.nullable || (left.nullable && right.nullable),
    defaultValue: base.defaultValue ?? narrower.defaultValue,
  });
}
