import type { FormCore } from "./form-core.js";
import type { JobKind } from "./job.js";
import type { Write } from "./write.js";

type Form = Pick<FormCore, "options" | "root" | "features" | "gate" | "jobs" | "signal" | "reset" | "setStatus">;

/** A plain reset goes back to the default values, so it still needs them. */
const LOADING: JobKind = { outlivesReset: true };

/** Follows the props that give a form its values, and hands what is new in them to the live data. */
export class GivenValues {
  /** The state of an async `defaultValues`. */
  status: "ready" | "loading" | "failed" = "ready";
  /** `defaultValues` counts once. */
  defaults: unknown;
  values: unknown;
  private readonly store: Form;

  constructor(store: Form) {
    this.store = store;
    this.start();
  }

  /** The props, with a query string read as values. Until the feature that reads one has joined, it is as if absent. */
  private props(): { defaultValues: unknown; values: unknown } {
    const { options, features } = this.store;
    const read = (given: unknown): unknown =>
      given instanceof URLSearchParams ? features.call("readQuery", given)[0] : given;
    return { defaultValues: read(options.defaultValues), values: read(options.values) };
  }

  private start(): void {
    const { defaultValues, values } = this.props();
    const isLoader = typeof defaultValues === "function";
    this.status = isLoader ? "loading" : "ready";
    this.defaults = isLoader ? undefined : (defaultValues ?? undefined);
    this.values = values ?? undefined;
  }

  /** Starts on another record, from the props as they are. */
  restart(): void {
    this.start();
    this.store.reset({}, ({ live }) => live.restart(this.defaults, this.values));
    this.tell(this.status);
  }

  take(): void {
    const { gate } = this.store;
    const { defaultValues, values } = this.props();
    if (this.defaults === undefined && defaultValues !== undefined && defaultValues !== null) {
      if (typeof defaultValues !== "function") this.takeDefaults(defaultValues);
      else if (this.status === "ready") this.status = "loading";
    }
    if (values === undefined || values === null || values === this.values) return;
    this.values = values;
    const write: Write = { origin: "load" };
    gate.write(write, ({ live }) => (write.isNews = live.receive(values)));
  }

  private takeDefaults(defaults: unknown): void {
    this.defaults = defaults;
    this.store.gate.write({ origin: "load", isNews: true }, ({ live }) => live.receiveDefaults(defaults));
  }

  private tell(status: GivenValues["status"]): void {
    this.status = status;
    this.store.setStatus({ isLoading: status === "loading" });
    this.store.signal.emit();
  }

  /** Calls an async `defaultValues`, once at a time however often effects run. */
  load(): void {
    const { jobs, root, options } = this.store;
    if (jobs.of(LOADING).length) return;
    this.tell("loading");
    jobs.start(root, LOADING).run(
      () => new Promise((resolve) => resolve((options.defaultValues as () => unknown)())),
      (defaults) => (this.takeDefaults(defaults ?? {}), this.tell("ready")),
      () => this.tell("failed"),
    );
  }

  /** Gives up on an async `defaultValues`, since the app has given newer values. */
  cancel(): void {
    if (this.status === "ready") return;
    this.defaults = {};
    this.tell("ready");
    this.store.jobs.cancel(({ kind }) => kind === LOADING);
  }
}
