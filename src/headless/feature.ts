import type { ComponentType, ReactNode } from "react";
import type { FieldNode } from "../schema/nodes.js";
import type { FeatureState, FormPort } from "../state/form-port.js";
import type { SchemaFormApi } from "../state/options.js";

/** Something that a form can do beyond its core, for `createSchemaForm`. */
export interface Feature {
  /** The name that `schemaform/lite` exports it under. */
  readonly name: string;
}

/** What a feature adds to a form. Only its name is public. */
export interface FeatureParts extends Feature {
  /** Its state in each form, whose methods are its hooks. */
  State?: FeatureState;
  /** Whether a form has its views. They are mounted afresh when this is another string. */
  shows?(form: FormPort): boolean | string | undefined;
  /** Goes around the form element. `form` is the form object, if the app gave one. */
  Around?: ComponentType<{ store: FormPort; form: SchemaFormApi | undefined; children: ReactNode }>;
  /** Goes above the fields, once their values have loaded. */
  Above?: ComponentType;
  /** Takes the place of the automatic layout. `children` is the app's own, if it has one. */
  Layout?: ComponentType<{ buttons: ReactNode; children: ReactNode }>;
  Below?: ComponentType;
  /** What it draws for a field whose metadata asks for it. */
  views?: object;
  /** Throws if its metadata on a node is wrong. */
  check?(node: FieldNode, root: FieldNode): void;
}

export const feature = (parts: FeatureParts): Feature => parts;

export const statesOf = (features: readonly Feature[]): FeatureState[] =>
  features.flatMap((each) => (each as FeatureParts).State ?? []);
