import type { Summary } from "./errors/summary.js";
import type { ValidationMode } from "./errors/validation-mode.js";
import type { FeatureHooks } from "./feature-hooks.js";
import type { FormCore } from "./form-core.js";
import type { GivenValues } from "./given-values.js";
import type { Host } from "./host.js";
import type { Submitter } from "./saves/submitter.js";

/** All that features and views see of a form. */
export interface FormPort<Platform extends Host = Host> extends FormCore {
  readonly host: Platform;
  readonly given: GivenValues;
  readonly validation: ValidationMode;
  readonly summary: Summary;
  readonly submitter: Submitter;
  /** A render of this form has committed. */
  readonly committed: boolean;
  /** Takes in the props of the render that is committing, if that has not been done. */
  commit(): void;
  /** A feature's state in this form, which is made when it is first asked for. */
  use<State extends FeatureHooks>(State: FeatureState<State>): State;
}

export type FeatureState<State extends FeatureHooks = FeatureHooks> = new (form: FormPort<never>) => State;
