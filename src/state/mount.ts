import type { FormStore } from "./form-store.js";

const mounts = new WeakMap<FormStore, number>();

/** Notes that a form is on the page, and returns what to do when it goes. */
export function mount(store: FormStore): () => void {
  const count = (by: number): void => void mounts.set(store, (mounts.get(store) ?? 0) + by);
  count(1);
  return () => {
    count(-1);
    // StrictMode unmounts and mounts again at once, which must not cancel a request that has just gone out.
    queueMicrotask(() => {
      if (mounts.get(store)) return;
      store.submitter.abort();
      store.asyncRules.stop();
      for (const follower of store.followers) follower.unmounted?.();
    });
  };
}
