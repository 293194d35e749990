import { eachField, type Field } from "../values/field.js";
import { storedValues } from "../values/input.js";
import { createTree, load } from "../values/load.js";
import { hasKeys, overlay, same, type Plain } from "../values/plain.js";
import type { SchemaFormOptions } from "./options.js";

/** The values that the app has given: what a reset goes back to, and what "dirty" is measured from. */
export class Baseline {
  /** The state of an async `defaultValues`. */
  status: "ready" | "loading" | "failed" = "ready";
  /** What a reset goes back to. */
  given: unknown;
  private defaults: unknown;
  private values: unknown;

  constructor({ defaultValues, values }: SchemaFormOptions) {
    this.receive(defaultValues, values);
  }

  /** What the props give, whatever was submitted or reset since. */
  get fromProps(): unknown {
    return overlay(this.defaults, this.values);
  }

  /** Takes in the props of a render, and says whether they bring anything new. `defaultValues` counts once. */
  receive(defaultValues: unknown, values: unknown): boolean {
    const firstDefaults = this.defaults === undefined && defaultValues !== undefined && defaultValues !== null;
    const isLoader = typeof defaultValues === "function";
    if (firstDefaults && isLoader && this.status === "ready") this.status = "loading";
    const newDefaults = firstDefaults && !isLoader;
    const newValues = values !== undefined && values !== null && !same(values, this.values);
    if (newDefaults) this.defaults = defaultValues;
    if (newValues) this.values = values;
    if (newDefaults || newValues) this.given = this.fromProps;
    return newDefaults || newValues;
  }

  /** Loads `given` into the fields, and returns it as react-hook-form is to hold it. */
  apply(root: Field, keepEdits: boolean): Plain {
    load(root, this.given, keepEdits ? "merge" : "fresh");
    return root.edited ? this.stored(root) : storedValues(root);
  }

  stored({ node, tree }: Field): Plain {
    return storedValues(createTree(node, this.given, tree.region).root);
  }
}

/** A root that react-hook-form holds under a key may be given either way. */
export const unwrapRoot = ({ segment }: Field, values: unknown): unknown =>
  segment && hasKeys(values) && segment in values ? values[segment] : values;

/** Makes the answers as they stand the saved ones. */
export function markSaved(root: Field): void {
  eachField(root, (field) => {
    field.initial = field.value;
    field.given = field.present || field.value !== undefined;
    field.edited = field.reshaped = field.implied = false;
  });
}
