import type { KeepStateOptions } from "react-hook-form";
import { LiveData } from "../live/live-data.js";
import { changeRegion, retarget } from "../live/retarget.js";
import { languageOf, type Language, type LanguageOptions } from "../messages/language.js";
import { describeSchema } from "../schema/describe.js";
import { Checker } from "../validation/checker.js";
import { overlay, same } from "../values/objects.js";
import { isComputed, type Field } from "../values/tree/field.js";
import { createTree } from "../values/tree/load.js";
import { checkReact } from "./check-peers.js";
import { AsyncRules } from "./errors/async-rules.js";
import { ShownErrors } from "./errors/shown-errors.js";
import { Summary } from "./errors/summary.js";
import { ValidationMode } from "./errors/validation-mode.js";
import { Features, type FeatureHooks, type FormStatus } from "./feature-hooks.js";
import { revealMisfits, settleConditions, showErrors } from "./flush.js";
import type { FeatureState, FormPort } from "./form-port.js";
import { Gate } from "./gate.js";
import { GivenValues } from "./given-values.js";
import type { Host } from "./host.js";
import { Jobs } from "./jobs.js";
import { layOver } from "./language-context.js";
import type { StoreOptions } from "./options.js";
import { resetForm } from "./reset.js";
import { SaveQueue } from "./saves/save-queue.js";
import { Submitter } from "./saves/submitter.js";
import { Signal } from "./signal.js";
import type { FormEditor } from "./write.js";

/** Where a form's options come from. Each beats the one before. */
export interface OptionLayers {
  provider?: LanguageOptions;
  hook?: Partial<StoreOptions>;
  element?: Partial<StoreOptions>;
}

const LANGUAGE_KEYS = ["messages", "locale", "timeZone", "translate"] as const;

const merged = ({ provider = {}, hook = {}, element = {} }: OptionLayers): StoreOptions =>
  layOver(layOver<StoreOptions>(provider, hook), element);

/** One form's state. It puts the parts together, and is the one way in for props and changes. */
export class FormStore<Platform extends Host = Host> implements FormPort<Platform> {
  options: StoreOptions;
  language: Language;
  readonly status: FormStatus = {
    disabled: false,
    isLoading: false,
    isValidating: false,
    isSubmitting: false,
    isSubmitted: false,
    isSubmitSuccessful: false,
    submitCount: 0,
  };
  readonly root: Field;
  readonly live: LiveData;
  readonly host: Platform;
  readonly gate: Gate;
  readonly jobs: Jobs = new Jobs(this);
  readonly saves: SaveQueue;
  readonly given: GivenValues;
  readonly features = new Features();
  readonly checker: Checker = new Checker((field) => this.validation.answered(field));
  readonly shownErrors = new ShownErrors(this.checker);
  readonly asyncRules: AsyncRules = new AsyncRules(this);
  readonly validation: ValidationMode = new ValidationMode(this);
  readonly summary: Summary = new Summary(this);
  readonly submitter: Submitter = new Submitter(this);
  readonly signal = new Signal();
  readonly structure = new Signal();
  readonly settled = new Signal();
  /** A render of this form has committed. */
  committed = false;
  private readonly states = new Map<FeatureState, FeatureHooks>();
  private layers: OptionLayers;
  private proposed: OptionLayers | undefined;
  private mounts = 0;

  constructor(host: Platform, layers: OptionLayers, states: readonly FeatureState[]) {
    checkReact();
    this.layers = layers;
    const options = (this.options = merged(layers));
    this.language = languageOf(options);
    this.host = host;
    this.given = new GivenValues(this);
    const { defaults, values, status } = this.given;
    this.status.isLoading = status === "loading";
    this.root = createTree(describeSchema(options.schema, options), overlay(defaults, values), this.language).root;
    this.live = new LiveData(this.root, defaults, values, this.jobs.isBusy);
    this.gate = new Gate(this, this.live);
    this.saves = new SaveQueue(this, this.live, options);
    this.add(states);
    this.features.call("configured");
    this.given.take();
    settleConditions(this);
    // What was computed is still to be passed on, at the first commit.
    for (const field of this.root.tree.changed) if (!isComputed(field)) this.root.tree.changed.delete(field);
    revealMisfits(this);
    showErrors(this);
  }

  use<State extends FeatureHooks>(State: FeatureState<State>): State {
    if (!this.states.has(State)) this.join([State], {});
    return this.states.get(State) as State;
  }

  /** Takes in an element's features and first props. A lite form's hook makes the store before it knows of either. */
  join(states: readonly FeatureState[], layers: OptionLayers): void {
    if (this.add(states)) this.gate.reconfigured = true;
    this.configure(layers);
  }

  /** Says whether any of them was new. */
  private add(states: readonly FeatureState[]): boolean {
    const missing = new Set(states.filter((State) => !this.states.has(State)));
    for (const State of missing) {
      const state = new State(this as never);
      this.states.set(State, state);
      this.features.add(state);
    }
    return missing.size > 0;
  }

  /**
   * Takes props in, and tells nobody. A render may call this only while no form element of this store has committed,
   * when there is nothing on the page that it could change. A server never gets further than that.
   */
  configure(layers: OptionLayers): void {
    const { root, saves, gate, options: old } = this;
    const options = merged((this.layers = { ...this.layers, ...layers }));
    const key = options.draft?.key ?? saves.record.key;
    const isAnother = key !== (saves.record.key ?? key);
    if (isAnother) this.leave(true);
    if (isAnother) saves.record = { key, options, edits: 0 };
    this.options = Object.assign(saves.record, { key, options }).options;
    if (LANGUAGE_KEYS.some((key) => !same(options[key], old[key]))) {
      this.language = languageOf(options);
      changeRegion(root.tree, this.language);
      this.checker.forgetWording();
      gate.reconfigured = true;
    }
    if (
      options.schema !== old.schema ||
      options.registry !== old.registry ||
      options.fieldDefaults !== old.fieldDefaults ||
      !same(options.fields, old.fields)
    ) {
      retarget(root, describeSchema(options.schema, options));
      gate.reconfigured = true;
    }
    if (isAnother) this.given.restart();
    if (this.features.any("configured")) gate.reconfigured = true;
    if (!this.committed) this.given.take();
    if (gate.reconfigured || root.tree.changed.size) settleConditions(this);
  }

  /** Notes the props of a render that is committing. Both of a form's owners do so before either calls `commit`. */
  propose(layers: OptionLayers): void {
    this.proposed = { ...this.proposed, ...layers };
  }

  /** Takes in what was proposed, and passes it on. */
  commit(): void {
    const { proposed } = this;
    if (!proposed) return;
    this.proposed = undefined;
    this.committed = true;
    this.batch(() => {
      this.configure(proposed);
      this.given.take();
      this.gate.write({ origin: "load" });
      const { disabled = false } = this.options;
      if (disabled !== this.status.disabled) this.setStatus({ disabled });
    });
  }

  /** Notes that the form is on the page, and returns what to do when it goes. */
  mount(): () => void {
    this.mounts++;
    return () => {
      this.mounts--;
      // Another element may take the store over in the same commit, which must not cancel what is running.
      queueMicrotask(() => this.mounts || this.leave(false));
    };
  }

  /** Flushes what is pending and cancels the jobs, on the way to `another` record or at an unmount. */
  private leave(another: boolean): void {
    const { jobs, root } = this;
    this.submitter.leave();
    this.features.call("leaving", another);
    this.asyncRules.stop();
    jobs.cancel(({ kind }) => another || kind.input);
    if (another) return this.checker.forgetAll();
    // The fields are still there, so the last autosave can wait for what will change them.
    void jobs.idle("autosave").then(() => jobs.cancel(({ field }) => !this.mounts && field !== root));
  }

  batch(change: () => void): void {
    const [feature] = this.features.having("batch");
    if (feature) feature.batch!(change);
    else change();
  }

  reset(
    keep: KeepStateOptions = {},
    load = ({ live }: FormEditor): void => live.revert(this.root),
    isNews = false,
  ): void {
    resetForm(this, keep, load, isNews);
  }

  showErrors(): Field[] {
    return showErrors(this);
  }

  setStatus(status: Partial<FormStatus>): void {
    Object.assign(this.status, status);
    this.features.call("statusChanged", status);
  }
}

/** The store behind each form object, by its `control`. */
export const stores = new WeakMap<object, FormStore>();

export function storeOf<Platform extends Host>(form: { control: object }): FormStore<Platform> {
  const store = stores.get(form.control);
  if (!store) throw new Error("schemaform: `form` must come from useSchemaForm({ schema }), not from useForm().");
  return store as FormStore<Platform>;
}
