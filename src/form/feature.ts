import type { ComponentProps, MouseEvent } from "react";
import type { WebForm } from "../dom/form-dom.js";
import type { Views } from "../fields/kit.js";
import type { Components } from "../fields/widget-props.js";
import type { Feature, FeatureParts } from "../headless/feature.js";
import type { PressedButton } from "../state/host.js";
import type { StoreOptions } from "../state/options.js";

/** What a feature can also add on the web. */
export interface WebFeatureParts extends FeatureParts {
  /** A React hook that gives the form element attributes, and the form options. */
  useElement?(options: Partial<StoreOptions>): [ComponentProps<"form">, Partial<StoreOptions>];
  /** Sees every click in the form first. */
  onClick?(form: WebForm, event: MouseEvent): void;
  /** Whether a press of a submit button is to do nothing. */
  dropsPress?(form: WebForm, button: PressedButton): boolean;
  views?: Partial<Views>;
  /** The primitives that its views need beyond the core's. */
  ui?: Partial<Components>;
}

export const webFeature = (parts: WebFeatureParts): Feature => parts;
