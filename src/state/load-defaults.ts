import type { FormStore } from "./form-store.js";

const inFlight = new WeakSet<FormStore>();

/** Calls an async `defaultValues`, once at a time however often effects run. */
export function loadDefaults(store: FormStore): void {
  const { baseline, bridge, options } = store;
  if (inFlight.has(store)) return;
  const finish = (status: typeof baseline.status): void => {
    baseline.status = status;
    bridge.setState({ isLoading: status === "loading" });
    store.signal.emit();
  };

  inFlight.add(store);
  finish("loading");
  void new Promise((resolve) => resolve((options.defaultValues as () => unknown)()))
    .then(
      (values) => {
        baseline.receive(values ?? {}, undefined);
        store.applyBaseline();
        store.flush();
        finish("ready");
        store.wizard.followProp();
      },
      () => finish("failed"),
    )
    .finally(() => inFlight.delete(store));
}
