import type { FormStore } from "./form-store.js";
import { resetForm } from "./rhf/reset.js";

/** Follows the props that give a form its values, and hands what is new in them to the live data. */
export class GivenValues {
  /** The state of an async `defaultValues`. */
  status: "ready" | "loading" | "failed" = "ready";
  /** `defaultValues` counts once. */
  defaults: unknown;
  values: unknown;
  private readonly store: FormStore;
  /** Another `draft.key` is another record. */
  private record: string | undefined;
  private request: object | undefined;

  constructor(store: FormStore) {
    this.store = store;
    this.start();
  }

  private start(): void {
    const { defaultValues, values, draft } = this.store.options;
    const isLoader = typeof defaultValues === "function";
    this.status = isLoader ? "loading" : "ready";
    this.defaults = isLoader ? undefined : (defaultValues ?? undefined);
    this.values = values ?? undefined;
    this.record = draft?.key;
    this.request = undefined;
  }

  take(): void {
    const { store } = this;
    const { live, options } = store;
    const { defaultValues, values, draft } = options;
    if (draft && draft.key !== (this.record ??= draft.key)) {
      this.start();
      resetForm(store, {}, () => live.restart(this.defaults, this.values));
      return this.tell(this.status);
    }
    if (this.defaults === undefined && defaultValues !== undefined && defaultValues !== null) {
      if (typeof defaultValues !== "function") this.takeDefaults(defaultValues);
      else if (this.status === "ready") this.status = "loading";
    }
    if (values === undefined || values === null || values === this.values) return;
    this.values = values;
    store.update(() => live.receive(values) && this.loaded());
  }

  private takeDefaults(defaults: unknown): void {
    this.defaults = defaults;
    this.store.update(() => {
      this.store.live.receiveDefaults(defaults);
      this.loaded();
    });
  }

  private loaded(): void {
    for (const follower of this.store.followers) follower.loaded?.(false);
  }

  private tell(status: GivenValues["status"]): void {
    this.status = status;
    this.store.bridge.setState({ isLoading: status === "loading" });
    this.store.signal.emit();
  }

  /** Calls an async `defaultValues`, once at a time however often effects run. */
  load(): void {
    if (this.request) return;
    const request = (this.request = {});
    const finish = (status: GivenValues["status"], defaults?: unknown): void => {
      if (this.request !== request) return;
      this.request = undefined;
      if (status === "ready") this.takeDefaults(defaults ?? {});
      this.tell(status);
      this.store.wizard.followProp();
    };
    this.tell("loading");
    void new Promise((resolve) => resolve((this.store.options.defaultValues as () => unknown)())).then(
      (defaults) => finish("ready", defaults),
      () => finish("failed"),
    );
  }
}
