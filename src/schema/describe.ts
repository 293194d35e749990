import type { $ZodType } from "zod/v4/core";
import {
  describeCustomOrFiles,
  describeList,
  describeObjectOrRecord,
  describeRecord,
  describeTuple,
  itemSchemaOf,
} from "./collections.js";
import type { Builder, Place } from "./context.js";
import { defaultWidget } from "./default-widget.js";
import { assignDefined, gatherMeta } from "./gather-meta.js";
import { assertZod4, defOf, type Def } from "./internals.js";
import { assertPath } from "./lookup.js";
import { formRegistry, type FieldMeta, type MetaRegistry } from "./meta.js";
import { isContainer, pathText, type BaseNode, type FieldNode } from "./nodes.js";
import { describeIntersection } from "./objects.js";
import type { FieldOverrides } from "./paths.js";
import {
  describeBoolean,
  describeCustom,
  describeDate,
  describeEnum,
  describeFile,
  describeLiteral,
  describeNumber,
  describeString,
} from "./scalars.js";
import { describeUnion } from "./unions.js";
import { cycleError, unwrap } from "./unwrap.js";
import { labelFromKey } from "./words.js";

type Wrapper =
  "optional" | "nullable" | "nonoptional" | "default" | "prefault" | "catch" | "readonly" | "success" | "lazy";

/**
 * Exhaustive, so that a type that Zod adds does not compile until it has a row. One without a row, such as the
 * `properties` that only early 4.6 has, needs a widget.
 */
const BUILDERS: Record<Exclude<Def["type"], Wrapper | "properties">, Builder> = {
  string: describeString,
  template_literal: describeString,
  number: describeNumber,
  bigint: describeNumber,
  boolean: describeBoolean,
  // The one pipe that `unwrap` leaves whole is `stringbool`.
  pipe: describeBoolean,
  date: describeDate,
  file: describeFile,
  enum: describeEnum,
  literal: describeLiteral,
  null: describeLiteral,
  undefined: describeLiteral,
  void: describeLiteral,
  nan: describeLiteral,
  never: describeLiteral,
  object: describeObjectOrRecord,
  intersection: describeIntersection,
  tuple: describeTuple,
  array: describeList,
  set: describeList,
  record: describeRecord,
  map: describeRecord,
  union: describeUnion,
  custom: describeCustomOrFiles,
  any: describeCustom,
  unknown: describeCustom,
  symbol: describeCustom,
  function: describeCustom,
  promise: describeCustom,
  transform: describeCustom,
};

const NEVER_ONE_CONTROL = new Set(["object", "tuple", "array", "set", "record", "map", "intersection"]);

/** A factory that calls itself makes a new schema at each level, so only depth gives its cycle away. */
const MAX_REQUIRED_DEPTH = 64;

/** Whether a union is any JSON at all: text, a number, and lists and records that say nothing of what they hold. */
function isAnyJson(options: readonly $ZodType[], path: readonly string[]): boolean {
  const all = options
    .map((option) => unwrap(option, path))
    .flatMap((each) => (each.options.length > 1 ? each.options : each.core))
    .map(defOf);
  const holds = (def: Def): $ZodType | undefined =>
    def.type === "array" ? def.element : def.type === "record" ? def.valueType : undefined;
  const open = all.filter((def) => !holds(def) || /^(any|unknown|lazy)$/.test(defOf(holds(def)!).type));
  return ["string", "number", "array", "record"].every((type) => open.some((def) => def.type === type));
}

const places = new WeakMap<FieldNode, Place>();

/** A node as it would be with more metadata, which beats all other. */
export const withMeta = (node: FieldNode, meta: FieldMeta): FieldNode =>
  places.has(node)
    ? describe(node.schema, places.get(node)!, meta)
    : // A union's chooser has no schema of its own.
      { ...node, meta: { ...node.meta, ...meta }, label: meta.label || node.label, widget: meta.widget ?? node.widget };

const alternatives = /* @__PURE__ */ new WeakMap<Place, WeakMap<$ZodType, FieldNode>>();

/** The node that another schema would have in this one's place. The rows of a list share it. */
export function withSchema(node: FieldNode, schema: $ZodType): FieldNode {
  const place = places.get(node)!;
  const known = alternatives.get(place) ?? new WeakMap<$ZodType, FieldNode>();
  if (!known.has(schema)) alternatives.set(place, known.set(schema, describe(schema, place)));
  return known.get(schema)!;
}

/** The keys that decide how a container's own fields are described. */
const SHAPING = ["widget", "disabled", "readOnly", "sensitive", "options", "upload"];

/** A node, with whatever `fieldDefaults` says of it that no other source does. */
function describe(schema: $ZodType, place: Place, own?: FieldMeta): FieldNode {
  const node = build(schema, place, own);
  const given = Object.entries((!place.pinned && place.defaults?.(node)) || {});
  const unset = given.filter(([key, value]) => value !== undefined && !(key in node.meta));
  if (!unset.length) return node;
  const extra: FieldMeta = Object.fromEntries(unset);
  if (isContainer(node) && !unset.some(([key]) => SHAPING.includes(key))) {
    Object.assign(node.meta, extra);
    return Object.assign(node, { label: extra.label || node.label });
  }
  const final = build(schema, place, { ...extra, ...own });
  // A default for every enum must not turn a list of them from checkboxes into rows, as a widget of its own would.
  if (extra.widget && place.path.at(-1) === "*") delete final.meta.widget;
  return final;
}

function build(schema: $ZodType, place: Place, own?: FieldMeta): FieldNode {
  const { path, pinned } = place;
  const source = Object.assign(unwrap(schema, path), { place, describe });
  const endless = place.required.includes(source.core) || place.required.length > MAX_REQUIRED_DEPTH;
  if (endless && !source.optional && !source.nullable) throw cycleError(path);

  const name = path.join(".");
  // A branch shares its union's path, and the union has taken what is meant for that path.
  const override = !pinned && Object.hasOwn(place.overrides, name) ? place.overrides[name] : undefined;
  const meta = assignDefined(gatherMeta([...source.layers, ...source.outputs], place.registry, override), own);
  if (place.inherited) assignDefined(meta, assignDefined(assignDefined({}, place.inherited), meta));

  const base: BaseNode = {
    path,
    label: meta.label || (place.unnamed || !path.length || path.at(-1) === "*" ? "" : labelFromKey(path.at(-1)!)),
    meta,
    widget: undefined,
    optional: source.optional && (path.length > 0 || pinned !== undefined),
    nullable: source.nullable && (path.length > 0 || pinned !== undefined),
    orEmpty: source.orEmpty,
    preprocessed: source.preprocessed,
    transformed: source.outputs.length > 0,
    defaultValue: source.defaultValue,
    trustsDefault: source.trustsDefault,
    schema,
  };
  if (source.options.length > 2 && isAnyJson(source.options, path)) meta.widget ??= "json";
  const builder = meta.widget === "json" ? undefined : BUILDERS[defOf(source.core).type as keyof typeof BUILDERS];
  const node = (builder ?? describeCustom)(base, source);
  node.widget =
    node.meta.widget ??
    defaultWidget(node, () => {
      if (node.kind !== "list" || defOf(source.core).type === "intersection") return undefined;
      if (node.files) return node.item;
      return NEVER_ONE_CONTROL.has(defOf(unwrap(itemSchemaOf(source.core), path).core).type) ? undefined : node.item;
    });
  places.set(node, place);
  return node;
}

/** Where metadata comes from. */
export interface DescribeOptions<Schema extends $ZodType = $ZodType> {
  /** A `z.registry` of field metadata. Defaults to `formRegistry`. */
  registry?: MetaRegistry;
  /** Metadata by path, which overrides the schema's. `*` stands for a row, as in `"items.*.price"`. */
  fields?: FieldOverrides<Schema>;
  /** Returns default metadata for any field, such as radio buttons for every enum. Every other source overrides it. */
  fieldDefaults?(node: FieldNode): FieldMeta | false | undefined;
}

/** Returns the tree of nodes that a form renders for a schema and its metadata. It runs no refinements. */
export function describeSchema<Schema extends $ZodType>(
  schema: Schema,
  options: DescribeOptions<Schema> = {},
): FieldNode {
  assertZod4(schema, "`schema`");
  const { fieldDefaults } = options;
  const overrides = (options.fields ?? {}) as Place["overrides"];
  const root = describe(schema, {
    path: [],
    registry: options.registry ?? formRegistry,
    overrides,
    defaults:
      fieldDefaults &&
      ((node) => {
        try {
          return fieldDefaults(node);
        } catch (error) {
          return void console.error(`schemaform: \`fieldDefaults\` threw for ${pathText(node.path)}.`, error);
        }
      }),
    required: [],
    inherited: undefined,
  });
  for (const path in overrides) assertPath(root, path, "`fields`", true);
  return root;
}
