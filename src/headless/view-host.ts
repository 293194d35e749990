import { useCallback } from "react";
import type { FormPort } from "../state/form-port.js";
import type { Host } from "../state/host.js";
import { Signal, useSignal } from "../state/signal.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { Field } from "../values/tree/field.js";

/** The part of a host that is the same wherever React renders. */
export class RenderHost {
  /** Emits when there is something to announce or to do after the next render. */
  readonly signal = new Signal();
  /** The elements that custom widgets have handed over through `ref`. */
  readonly elements = new WeakMap<Field, { focus(): void }>();
  /** What is to be done after the next render. */
  tasks: readonly (() => void)[] = [];
  private readonly prefix: string;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  idOf = (field: Field | string): string => `${this.prefix}${typeof field === "string" ? field : field.id}`;

  afterRender(task: () => void): void {
    this.tasks = [...this.tasks, () => task()];
    this.signal.emit();
  }

  /** Runs the tasks that a render has seen. Any that came while it committed are about the next one. */
  runTasks(seen: RenderHost["tasks"]): void {
    const due = this.tasks.filter((task) => seen.includes(task));
    this.tasks = this.tasks.filter((task) => !seen.includes(task));
    for (const task of due) task();
  }
}

/** What views need from the platform, beyond what the state does. */
export interface ViewHost extends Host, RenderHost {
  /** Puts focus on the form itself, ahead of the focused button going away. */
  holdFocus(): void;
  /** Focuses the title of a row that is folded, and returns whether it is. */
  focusRowTitle?(row: Field): boolean;
  focusAddButton(list: Field): void;
}

export type ViewForm = FormPort<ViewHost>;

export type HostClass<Platform extends ViewHost = ViewHost> = new (id: string) => Platform;

/** Runs what waits for a render. The component renders with every change that asks for it. */
export function useRenderTasks(host: RenderHost): void {
  useSignal(host.signal);
  const { tasks } = host;
  useLayoutEffect(() => void (tasks.length && host.runTasks(tasks)));
}

/** A `ref` through which the app says what to focus for a field. */
export const useElementRef = ({ elements }: RenderHost, field: Field): ((element: { focus(): void } | null) => void) =>
  useCallback((element) => void (element ? elements.set(field, element) : elements.delete(field)), [elements, field]);
