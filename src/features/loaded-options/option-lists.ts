import {
  DEFAULT_DEBOUNCE,
  dependenciesOf,
  dependsOn,
  getOrMake,
  hasEdits,
  inputOf,
  isBlank,
  isRemoved,
  optionSource,
  PATIENCE,
  rerender,
  same,
  siblingsOf,
  toOptions,
  type Answers,
  type Change,
  type FeatureHooks,
  type Field,
  type FormPort,
  type Job,
  type JobKind,
  type LoadedOptions,
  type Option,
  type OptionList,
  type OptionsContext,
  type Origin,
} from "../../feature-api/core.js";

type Form = Pick<FormPort, "root" | "language" | "gate" | "jobs" | "validation">;

interface Loader extends Pick<LoadedOptions, "status" | "options" | "searches"> {
  query: string;
  /** The function that was last called, and whether it gave a promise. */
  source?: unknown;
  async?: boolean;
  /** The locale that it was called in, whose language its labels may be in. */
  locale?: string;
  /** Every option that a response has held, so that a picked one keeps its label through later searches. */
  seen: Map<unknown, Option>;
  /** Who changed a parent, if the next response is to clear a choice that it does not offer. */
  pruning?: { job: Job; origin: Origin } | undefined;
}

const LOAD: JobKind = { outlivesReset: true };
const PRUNE: JobKind = { writes: "own" };
const LOADING = { status: "loading", options: [] } as const;

/** Calls `options` functions, and keeps their responses. */
export class OptionLists implements FeatureHooks {
  private readonly store: Form;
  private readonly loaders = new Map<Field, Loader>();
  private snapshot: { revision: number; values: Answers } | undefined;

  constructor(store: Form) {
    this.store = store;
  }

  optionsOf(field: Field): LoadedOptions | undefined {
    if (typeof optionSource(field.node) !== "function") return undefined;
    const loader = this.loaders.get(field);
    return {
      ...(loader ?? LOADING),
      remembered: (value) => loader?.seen.get(value),
      load: (why) => {
        if (typeof why === "object") this.search(field, why.query);
        else if (why === "retry" || !this.loaders.has(field)) this.load(field);
      },
    };
  }

  private loaderOf(field: Field): Loader {
    return getOrMake(this.loaders, field, () => ({ ...LOADING, query: "", seen: new Map<unknown, Option>() }));
  }

  private search(field: Field, query: string): void {
    const loader = this.loaders.get(field);
    if (!loader || loader.query === query) return;
    loader.query = query;
    if (loader.searches || loader.status !== "ready") this.load(field, query !== "");
  }

  private load(field: Field, debounced = false): void {
    const source = optionSource(field.node);
    if (typeof source !== "function" || isRemoved(field)) return;
    const { jobs, language } = this.store;
    const loader = this.loaderOf(field);
    const job = jobs.start(field, LOAD);
    if (loader.pruning) loader.pruning.job.isExcused = false;
    // Unless a newer call has taken its place, the list is asked for afresh when it is next shown.
    job.onCancel = () => void (jobs.of(LOAD, field).length || this.drop(field));

    const ask = (): unknown => {
      const response = source(this.contextFor(field, loader, job.signal));
      Object.assign(loader, { source, locale: language.locale, async: !Array.isArray(response) });
      if (loader.async) this.show(field, loader, "loading");
      return response;
    };
    const fail = (): void => this.receive(field, loader, undefined);
    const call = (): void =>
      job
        .after(PATIENCE, () => ((job.onCancel = fail), job.cancel()))
        .run(ask, (response) => this.receive(field, loader, response), fail);
    if (!debounced || !loader.async) return call();
    job.after(field.node.meta.debounceMs ?? DEFAULT_DEBOUNCE, call);
    this.show(field, loader, "loading");
  }

  private drop(field: Field): void {
    this.loaders.get(field)?.pruning?.job.cancel();
    this.loaders.delete(field);
    rerender(field);
  }

  private contextFor(field: Field, loader: Loader, signal: AbortSignal): OptionsContext {
    const { root } = this.store;
    // Every row of a list may ask at once, so they share one copy.
    if (this.snapshot?.revision !== root.revision)
      this.snapshot = { revision: root.revision, values: (inputOf(root) ?? {}) as Answers };
    const { values } = this.snapshot;
    const owner = siblingsOf(field);
    return {
      values,
      siblings: owner === root ? values : ((inputOf(owner) ?? {}) as Answers),
      signal,
      get query() {
        loader.searches = true;
        return loader.query;
      },
    };
  }

  private show(field: Field, loader: Loader, status: Loader["status"], options = loader.options): void {
    if (loader.status === status && same(loader.options, options)) return;
    Object.assign(loader, { status, options });
    rerender(field);
  }

  private receive(field: Field, loader: Loader, response: unknown): void {
    const { pruning } = loader;
    // A list that has failed, or is a search's result, holds no save up. A later one may still clear the choice.
    if (pruning) pruning.job.isExcused = true;
    if (!Array.isArray(response)) return this.show(field, loader, "failed", []);
    const options = toOptions(field.node, response as OptionList);
    for (const option of options) loader.seen.set(option.value, option);
    this.show(field, loader, "ready", options);
    if (!pruning || loader.query) return;

    loader.pruning = undefined;
    const offered = new Set<unknown>(options.flatMap(({ value, disabled }) => (disabled ? [] : [value])));
    const many = field.node.kind === "list";
    const picked = many ? field.children.map((row) => row.value) : isBlank(field) ? [] : [field.value];
    const kept = picked.filter((value) => offered.has(value));
    // A draft's own choice may have come from a search.
    const stays = kept.length === picked.length || (pruning.origin === "draft" && loader.searches && hasEdits(field));
    const { gate, validation } = this.store;
    if (!stays && gate.write({ ...pruning, field }, (edit) => edit.assign(field, many ? kept : undefined)))
      validation.clear([field]);
    pruning.job.end();
  }

  changed(change: Change): void {
    const { fields, edited, reconfigured } = change;
    const { optioned } = this.store.root.tree;
    if (!optioned.size || !(fields.length || reconfigured)) return;
    const reached = new Set(fields.flatMap((field) => field.lineage));
    for (const field of optioned) {
      const loader = this.loaders.get(field);
      if (field.removed) {
        this.loaders.delete(field);
        optioned.delete(field);
      } else if (
        fields.length &&
        dependsOn(field.node).length &&
        dependenciesOf(field).some((parent) => reached.has(parent) && !field.lineage.includes(parent))
      ) {
        this.refresh(field, change);
        // A list that stays empty now has another reason.
        rerender(field);
      } else if (loader?.locale && loader.locale !== this.store.language.locale) this.load(field);
      else if (loader && !edited && loader.source !== optionSource(field.node)) {
        // A function written inline is new on every render. A cheap one is called again; one that fetches is not.
        const [before, now] = [loader.source, optionSource(field.node)].map(String);
        if (loader.async === false || (loader.async && before !== now)) this.load(field);
      }
    }
  }

  private refresh(field: Field, { origin, edited, field: written }: Change): void {
    const prunes = (written !== undefined || origin === "draft") && !isBlank(field) && !isRemoved(field);
    if (!this.loaders.has(field) && !prunes) return;
    const loader = this.loaderOf(field);
    // A refetch does not undo the edit that a choice is about to be cleared for.
    if (prunes) loader.pruning = { job: this.store.jobs.start(field, PRUNE), origin };
    Object.assign(loader, { options: loader.async ? [] : loader.options, query: "" });
    this.load(field, edited?.text !== undefined);
  }

  /** Another record's options may depend on more than its values. */
  leaving(another: boolean): void {
    if (another) for (const field of [...this.loaders.keys()]) this.drop(field);
  }
}
