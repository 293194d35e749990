import type { Answers, Option, OptionList, OptionsContext } from "../../schema/meta.js";
import { DEFAULT_DEBOUNCE } from "../../state/errors/async-rules.js";
import type { FeatureHooks, LoadedOptions } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { rerender } from "../../state/signal.js";
import { same } from "../../values/objects.js";
import { isBlank } from "../../values/tree/blank.js";
import { siblingsOf } from "../../values/tree/conditions.js";
import { dependenciesOf, dependsOn } from "../../values/tree/dependencies.js";
import { assign } from "../../values/tree/edit.js";
import { isActive, type Field } from "../../values/tree/field.js";
import { inputOf } from "../../values/tree/input.js";
import { optionSource, toOptions } from "../../values/tree/options.js";

type Form = Pick<FormPort, "root" | "language" | "edit" | "validation">;

interface Loader extends Omit<LoadedOptions, "remembered"> {
  query: string;
  /** The function that was last called, and whether it gave a promise. */
  source?: unknown;
  async?: boolean;
  /** The locale that it was called in, whose language its labels may be in. */
  locale?: string;
  /** Every option that a reply has held, so that a picked one keeps its label through later searches. */
  seen: Map<unknown, Option>;
  /** A person changed a parent, so a choice that the next reply does not offer is to be cleared. */
  prunes: boolean;
  cancel?: () => void;
  done?: Promise<void>;
}

/** After this long a call counts as failed, and can be retried. */
const PATIENCE = 10_000;
const LOADING: Omit<LoadedOptions, "remembered"> = { status: "loading", options: [] };

/** Calls `options` functions, and keeps their replies. */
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
    return { ...(loader ?? LOADING), remembered: (value) => loader?.seen.get(value) };
  }

  loadOptions(field: Field, why: "shown" | "retry" | { query: string }): void {
    if (typeof why === "object") this.search(field, why.query);
    else if (why === "retry" || !this.loaders.has(field)) this.load(field);
  }

  private search(field: Field, query: string): void {
    const loader = this.loaders.get(field);
    if (!loader || loader.query === query) return;
    loader.query = query;
    if (loader.searches || loader.status !== "ready") this.load(field, query !== "");
  }

  private load(field: Field, debounced = false): void {
    const source = optionSource(field.node);
    if (typeof source !== "function") return;
    const loader = this.loaders.get(field) ?? {
      ...LOADING,
      query: "",
      seen: new Map<unknown, Option>(),
      prunes: false,
    };
    const controller = new AbortController();
    const { signal } = controller;
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.loaders.set(field, loader);
    loader.cancel?.();

    loader.done = new Promise((done) => {
      const stop = (): void => {
        clearTimeout(timer);
        loader.cancel = loader.done = undefined;
        done();
      };
      const settle = (reply: unknown): void => {
        if (signal.aborted) return;
        stop();
        this.receive(field, loader, Array.isArray(reply) ? (reply as OptionList) : undefined);
      };
      const call = (): void => {
        try {
          const reply = source(this.contextFor(field, loader, signal));
          Object.assign(loader, { source, locale: this.store.language.locale, async: !Array.isArray(reply) });
          if (!loader.async) return settle(reply);
          timer = setTimeout(() => (settle(undefined), controller.abort()), PATIENCE);
          Promise.resolve(reply).then(settle, () => settle(undefined));
          this.show(field, loader, "loading");
        } catch {
          settle(undefined);
        }
      };
      loader.cancel = () => (controller.abort(), stop());
      if (!debounced || !loader.async) return call();
      timer = setTimeout(call, field.node.meta.debounceMs ?? DEFAULT_DEBOUNCE);
      this.show(field, loader, "loading");
    });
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

  private receive(field: Field, loader: Loader, list: OptionList | undefined): void {
    if (!list) return this.show(field, loader, "failed", []);
    const options = toOptions(field.node, list);
    for (const option of options) loader.seen.set(option.value, option);
    this.show(field, loader, "ready", options);
    if (!loader.prunes || loader.query) return;

    loader.prunes = false;
    const offered = new Set<unknown>(options.flatMap(({ value, disabled }) => (disabled ? [] : [value])));
    const many = field.node.kind === "list";
    const picked = many ? field.children.map((row) => row.value) : isBlank(field) ? [] : [field.value];
    const kept = picked.filter((value) => offered.has(value));
    if (kept.length === picked.length || field.removed) return;
    this.store.edit(field, () => assign(field, many ? kept : undefined));
    this.store.validation.clear([field]);
  }

  changed(fields: readonly Field[], edited: Field | undefined): void {
    const { optioned } = this.store.root.tree;
    if (!optioned.size) return;
    const reached = new Set(fields.flatMap((field) => field.lineage));
    for (const field of optioned) {
      const loader = this.loaders.get(field);
      if (field.removed) {
        loader?.cancel?.();
        this.loaders.delete(field);
        optioned.delete(field);
      } else if (
        fields.length &&
        dependsOn(field.node).length &&
        dependenciesOf(field).some((parent) => reached.has(parent) && !field.lineage.includes(parent))
      ) {
        this.refresh(field, edited);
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

  private refresh(field: Field, edited: Field | undefined): void {
    const prunes = edited !== undefined && !isBlank(field);
    const loader = this.loaders.get(field);
    if (!loader && !prunes) return;
    const options = loader?.async ? [] : (loader?.options ?? []);
    this.loaders.set(
      field,
      Object.assign(loader ?? { ...LOADING, seen: new Map<unknown, Option>() }, { prunes, options, query: "" }),
    );
    this.load(field, edited?.text !== undefined);
  }

  /** A choice that may be about to be cleared must not be submitted. */
  busy(): Promise<unknown> | undefined {
    const waits = [...this.loaders].flatMap(([field, { prunes, cancel, done }]) =>
      prunes && cancel && done && isActive(field) ? [done] : [],
    );
    return waits.length ? Promise.all(waits) : undefined;
  }

  unmounted(): void {
    for (const loader of this.loaders.values()) loader.cancel?.();
    this.loaders.clear();
  }
}
