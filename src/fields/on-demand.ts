"use client";

import { useEffect, useLayoutEffect, useSyncExternalStore } from "react";
import type { FormDom } from "../dom/form-dom.js";
import { Signal } from "../state/signal.js";

/**
 * Makes a hook for code that is fetched by the first form that needs it. The hook gives `undefined` until the code has
 * come, as on a server, and `null` if it cannot be fetched. Either way the caller has a plainer part to show.
 *
 * Such code is handed what it needs of the core. If it imported that, a bundler would cut the first load into pieces,
 * which compress less well.
 */
export function onDemand<Code>(fetchCode: () => Promise<Code>): () => Code | null | undefined {
  const signal = new Signal();
  let code: Code | null | undefined;
  const start = (): void => {
    if (code) return;
    void fetchCode()
      .catch(() => null)
      .then((fetched) => {
        code = fetched;
        signal.emit();
      });
  };
  return function useCode() {
    useEffect(start, []);
    return useSyncExternalStore(
      signal.subscribe,
      () => code,
      () => undefined,
    );
  };
}

/** Gives focus back to the element of the same id, when a render is about to replace the one that has it. */
export function useFocusKept(host: FormDom, part: unknown): void {
  const { focused } = host;
  useLayoutEffect(() => {
    if (focused && !focused.isConnected) host.byId(focused.id)?.focus();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only another part replaces the element
  }, [part]);
}
