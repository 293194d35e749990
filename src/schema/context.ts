import type { $ZodType } from "zod/v4/core";
import type { FieldMeta, MetaRegistry } from "./meta.js";
import type { BaseNode, FieldNode } from "./nodes.js";
import type { Unwrapped } from "./unwrap.js";

/** Where in the schema the walk is. */
export interface Place {
  path: readonly string[];
  registry: MetaRegistry;
  overrides: Readonly<Record<string, FieldMeta | undefined>>;
  defaults: ((node: FieldNode) => FieldMeta | false | undefined) | undefined;
  /** The containers that must all be filled in to get here. Meeting one again is a cycle with no way out. */
  required: readonly $ZodType[];
  /** Metadata that a section hands down. */
  inherited: FieldMeta | undefined;
  /** Tags that the unions above have settled. Set on a branch alone. */
  pinned?: ReadonlyMap<string, unknown>;
  /** Keys that the other side of an intersection already shows. */
  taken?: ReadonlySet<string>;
  /** Positions and rows have no key to infer a label from. */
  unnamed?: boolean;
}

/** Turns one Zod type into a node. It fills `base` in and returns it. */
export type Builder = (base: BaseNode, source: Source) => FieldNode;

export interface Source extends Unwrapped {
  place: Place;
  describe: (schema: $ZodType, place: Place) => FieldNode;
}

/** The place of a container's child. `needed` says that the container cannot do without it. */
export function placeOfChild(base: BaseNode, { place, core }: Source, key: string | undefined, needed: boolean): Place {
  const { disabled, readOnly, sensitive } = base.meta;
  const widget = base.meta.widget === "dateRange" ? "calendar" : undefined;
  return {
    path: key === undefined ? place.path : [...place.path, key],
    registry: place.registry,
    overrides: place.overrides,
    defaults: place.defaults,
    required: needed && !base.optional && !base.nullable ? [...place.required, core] : [],
    inherited: disabled || readOnly || sensitive || widget ? { disabled, readOnly, sensitive, widget } : undefined,
  };
}

/** Adds a property that is worked out when first read, which is what lets a recursive schema have a finite tree. */
export function withLazy<Target extends object, Key extends string, Value>(
  target: Target,
  key: Key,
  compute: () => Value,
): Target & Readonly<Record<Key, Value>> {
  return Object.defineProperty(target, key, {
    configurable: true,
    enumerable: true,
    get() {
      const value = compute();
      Object.defineProperty(target, key, { value });
      return value;
    },
  }) as Target & Readonly<Record<Key, Value>>;
}
