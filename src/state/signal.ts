import { useSyncExternalStore } from "react";
import type { Field } from "../values/tree/field.js";

/** Tells components that something they show has changed. */
export class Signal {
  private version = 0;
  private listeners: (() => void)[] = [];

  readonly read = (): number => this.version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners = [...this.listeners, listener];
    return () => void (this.listeners = this.listeners.filter((other) => other !== listener));
  };

  /** Resolves at the next emit. */
  readonly next = (): Promise<void> =>
    new Promise((resolve) => {
      const stop = this.subscribe(() => (stop(), resolve()));
    });

  emit(): void {
    this.version++;
    for (const listener of this.listeners) listener();
  }
}

export const useSignal = (signal: Signal): number => useSyncExternalStore(signal.subscribe, signal.read, signal.read);

const signals = new WeakMap<Field, Signal>();

export function signalOf(field: Field): Signal {
  let signal = signals.get(field);
  if (!signal) signals.set(field, (signal = new Signal()));
  return signal;
}

/** Whether a field has been rendered, by us or through a hook. */
export const wasRendered = (field: Field): boolean => signals.has(field);

/** Renders the component again when the field changes, and for no other field. */
export const useFieldSignal = (field: Field): number => useSignal(signalOf(field));

export const rerender = (field: Field): void => signals.get(field)?.emit();
