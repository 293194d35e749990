import type { FormCore } from "./form-core.js";

type Form = Pick<FormCore, "options" | "live" | "features" | "signal" | "update" | "reset" | "setStatus">;

/** Follows the props that give a form its values, and hands what is new in them to the live data. */
export class GivenValues {
  /** The state of an async `defaultValues`. */
  status: "ready" | "loading" | "failed" = "ready";
  /** `defaultValues` counts once. */
  defaults: unknown;
  values: unknown;
  private readonly store: Form;
  private request: object | undefined;

  constructor(store: Form) {
    this.store = store;
    this.start();
  }

  private start(): void {
    const { defaultValues, values } = this.store.options;
    const isLoader = typeof defaultValues === "function";
    this.status = isLoader ? "loading" : "ready";
    this.defaults = isLoader ? undefined : (defaultValues ?? undefined);
    this.values = values ?? undefined;
    this.request = undefined;
  }

  /** Starts on another record, from the props as they are. */
  restart(): void {
    this.start();
    this.store.reset({}, () => this.store.live.restart(this.defaults, this.values));
    this.tell(this.status);
  }

  take(): void {
    const { store } = this;
    const { live, options } = store;
    const { defaultValues, values } = options;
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
    this.store.features.call("loaded", false);
  }

  private tell(status: GivenValues["status"]): void {
    this.status = status;
    this.store.setStatus({ isLoading: status === "loading" });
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
      this.store.features.call("settled");
    };
    this.tell("loading");
    void new Promise((resolve) => resolve((this.store.options.defaultValues as () => unknown)())).then(
      (defaults) => finish("ready", defaults),
      () => finish("failed"),
    );
  }
}
