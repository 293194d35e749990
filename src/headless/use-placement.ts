"use client";

import { useReducer, useState } from "react";
import type { FieldMeta } from "../schema/meta.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { getOrMake, same } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";
import { placeField } from "../values/tree/named-rows.js";
import type { BaseKit } from "./base-kit.js";

/** The metadata that decides what is stored or submitted. It outlasts its placement, whatever takes that one's place. */
const LASTING = /^(sensitive|compute|when|onEdit|upload|rowKey|widget|autoComplete|options|dependsOn)$/;

/** The `<SchemaField>`s that give one field metadata. */
class Placements {
  readonly mounted = new Map<object, FieldMeta>();
  /** What those that have gone, or are yet to commit, have given. */
  rest: FieldMeta = {};

  get merged(): FieldMeta {
    const rest = Object.entries(this.rest).filter(([key]) => !this.mounted.size || LASTING.test(key));
    return Object.assign(Object.fromEntries(rest), ...this.mounted.values()) as FieldMeta;
  }

  mount(placement: object, meta: FieldMeta): void {
    this.rest = Object.fromEntries(Object.entries(this.rest).filter(([key]) => LASTING.test(key) && !(key in meta)));
    this.mounted.set(placement, meta);
  }

  unmount(placement: object): void {
    Object.assign(this.rest, this.mounted.get(placement));
    this.mounted.delete(placement);
  }
}

const placements = new WeakMap<Field, Placements>();
const placementsOf = (field: Field): Placements => getOrMake(placements, field, () => new Placements());

/** Gives the field of a name the metadata of one `<SchemaField>`, merged with that of its other placements. */
export function usePlacement({ store, check }: BaseKit, name: string, meta: FieldMeta): void {
  const [placement] = useState<{ field?: Field | undefined }>({});
  const [, showAgain] = useReducer((renders: number) => renders + 1, 0);
  const hasMeta = Object.keys(meta).length > 0;
  /** Returns whether that has hidden the field or brought it out. */
  const apply = (field: Field): boolean => {
    const { merged } = placementsOf(field);
    const { hidden } = field.node.meta;
    if (same(merged, field.own?.meta ?? {})) return false;
    store.gate.write({ origin: "load" }, (edit) => edit.setOwnMeta(field, merged));
    check(field.node);
    return hidden !== field.node.meta.hidden;
  };
  const leave = (): void => placement.field && placementsOf(placement.field).unmount(placement);

  // As with the form's own props: at once while nothing is on the page, and otherwise when the render commits.
  const early = hasMeta && !store.committed && placeField(store.root, name);
  if (early) {
    Object.assign(placementsOf(early).rest, meta);
    apply(early);
  }
  useLayoutEffect(() => {
    if (!hasMeta && !placement.field) return;
    const field = placeField(store.root, name);
    if (field !== placement.field) leave();
    placement.field = field;
    if (field) placementsOf(field).mount(placement, meta);
    if (field && apply(field)) showAgain();
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- it reads the placement's newest field
  useLayoutEffect(() => leave, []);
}
