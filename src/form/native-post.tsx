"use client";

import { useEffect, useRef, useTransition, type ComponentProps, type ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useHydrated } from "../fields/use-hydrated.js";
import type { SubmitOptions } from "../state/options.js";
import { takesFormDataAlone, transitions } from "../state/send.js";
import { useSignal } from "../state/signal.js";
import { isReact19, useActionState, useLayoutEffect } from "../ui/react-version.js";
import type { SubmitResult } from "../validation/replies.js";
import { nativeNote } from "../values/native-note.js";
import { NOTE } from "../values/wire.js";

type Stateful = (previous: SubmitResult | undefined, formData: FormData) => Promise<SubmitResult | undefined>;

const noAction: Stateful = () => Promise.resolve(undefined);

/** What lets a browser post the form by itself, and the reply that a Server Action gave to such a post. */
export function useNativePost(
  action: SubmitOptions["action"],
): [Pick<ComponentProps<"form">, "action" | "method" | "encType">, SubmitResult | undefined] {
  const stateful = typeof action === "function" && !takesFormDataAlone(action);
  const [reply, dispatch] = useActionState(stateful ? (action as Stateful) : noAction, undefined);
  // A submit before hydration would otherwise be a GET, with the answers, passwords too, in the address.
  if (action === undefined || (typeof action === "function" && !isReact19)) return [{ method: "dialog" }, undefined];
  if (typeof action === "string") return [{ action, method: "post", encType: "multipart/form-data" }, undefined];
  return [{ action: stateful ? dispatch : (action as NonNullable<ComponentProps<"form">["action"]>) }, reply];
}

/** Until the form has hydrated, carries the answers that no control would post. */
export function NativeNote(): ReactNode {
  const { store, widgets } = useKit();
  if (useHydrated()) return null;
  // It names the time zone, which a server and a browser may not share.
  return (
    <input
      type="hidden"
      name={NOTE}
      value={nativeNote(store.root, (widget) => Object.hasOwn(widgets, widget))}
      suppressHydrationWarning
    />
  );
}

/** Lends the form a transition to run its action in, and throws what is the framework's to catch. */
export function ActionRunner(): ReactNode {
  const { store } = useKit();
  const [pending, start] = useTransition();
  const waiting = useRef<(() => void)[]>([]);
  useSignal(store.signal);
  useLayoutEffect(() => {
    transitions.set(store, (scope) => new Promise((ended) => (waiting.current.push(ended), start(scope))));
  }, [store]);
  useEffect(() => {
    const ends = waiting.current;
    if (pending) return () => ends.splice(0).forEach((end) => end());
  }, [pending]);

  const { thrown } = store.submitter;
  if (thrown) throw thrown.error;
  return null;
}
