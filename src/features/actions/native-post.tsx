"use client";

import { useEffect, useRef, useTransition, type ComponentProps, type ReactNode } from "react";
import {
  isReact19,
  nativeNote,
  NOTE,
  useActionState,
  useLayoutEffect,
  wasRendered,
  type Field,
  type StoreOptions,
  type SubmitResult,
} from "../../feature-api/core.js";
import { useHydrated, useKit } from "../../feature-api/web.js";
import { Poster, takesFormDataAlone } from "./poster.js";

type Stateful = (previous: SubmitResult | undefined, formData: FormData) => Promise<SubmitResult | undefined>;
const noAction: Stateful = () => Promise.resolve(undefined);

/** What lets a browser post the form by itself, and the reply that a Server Action gave to such a post. */
export function useNativePost(options: Partial<StoreOptions>): [ComponentProps<"form">, Partial<StoreOptions>] {
  const { action, result } = options;
  const awaitsResult = "result" in options;
  const stateful = typeof action === "function" && !takesFormDataAlone(action);
  const [reply, dispatch] = useActionState(stateful ? (action as Stateful) : noAction, undefined);
  if (typeof action === "string") return [{ action, method: "post", encType: "multipart/form-data" }, { awaitsResult }];
  if (action === undefined || !isReact19) return [{}, { awaitsResult }];
  const run: (formData: FormData) => void = stateful ? dispatch : action;
  return [
    { action: run, method: undefined },
    { result: reply && !result ? reply : result, awaitsResult },
  ];
}

/** Lends the form a transition to run its action in. Until it has hydrated, carries the answers that no control would post. */
export function ActionRunner(): ReactNode {
  const { store, widgets } = useKit();
  const [pending, start] = useTransition();
  const waiting = useRef<(() => void)[]>([]);
  useLayoutEffect(() => {
    store.use(Poster).transition = (scope) => new Promise((ended) => (waiting.current.push(ended), start(scope)));
  }, [store]);
  useEffect(() => {
    const ends = waiting.current;
    if (pending) return () => ends.splice(0).forEach((end) => end());
  }, [pending]);

  if (useHydrated() || store.options.action === undefined) return null;
  // The fields come before this in the page, so a layout has rendered all that it will.
  const isPlaced = (field: Field): boolean => wasRendered(field) || store.features.any("readsControl", field.name);
  // It names the time zone, which a server and a browser may not share.
  return (
    <input
      type="hidden"
      name={NOTE}
      value={nativeNote(store.root, (widget) => Object.hasOwn(widgets, widget), isPlaced)}
      suppressHydrationWarning
    />
  );
}
