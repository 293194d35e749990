import type { ComponentProps, ComponentType, MouseEvent, ReactNode } from "react";
import type { WebForm } from "../dom/form-dom.js";
import type { Views } from "../fields/kit.js";
import type { Components } from "../fields/widget-props.js";
import type { FieldNode } from "../schema/nodes.js";
import type { FeatureState, FormPort } from "../state/form-port.js";
import type { PressedButton } from "../state/host.js";
import type { SchemaFormApi, StoreOptions } from "../state/options.js";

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
  /** A React hook that gives the form element attributes, and the form options. */
  useElement?(options: Partial<StoreOptions>): [ComponentProps<"form">, Partial<StoreOptions>];
  /** Sees every click in the form first. */
  onClick?(form: WebForm, event: MouseEvent): void;
  /** Whether a press of a submit button is to do nothing. */
  dropsPress?(form: WebForm, button: PressedButton): boolean;
  views?: Partial<Views>;
  /** Throws if its metadata on a node is wrong. */
  check?(node: FieldNode, root: FieldNode): void;
  /** The primitives that its views need beyond the core's. */
  ui?: Partial<Components>;
}

export const feature = (parts: FeatureParts): Feature => parts;

export const statesOf = (features: readonly Feature[]): FeatureState[] =>
  features.flatMap((each) => (each as FeatureParts).State ?? []);
