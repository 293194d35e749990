import type { ReactNode } from "react";
import { withRef } from "../ui/react-version.js";

type Render = (props: object) => ReactNode;

const isPlainFunction = (value: unknown): value is Render =>
  typeof value === "function" && !(value.prototype as { isReactComponent?: unknown } | undefined)?.isReactComponent;

/**
 * A component written inline is a new function on every render, and React would mount it afresh, losing focus. This
 * gives each name one component that calls the newest function, for as long as its source text stays the same.
 */
export class SteadyComponents<Parts extends object> {
  private given: Record<string, unknown> = {};
  private steady: Record<string, unknown> = {};

  /** Returns the same object for as long as it is given the same components. */
  update(parts: Parts): Parts {
    const entries = Object.entries(parts).filter(([, part]) => part !== undefined);
    const { given, steady } = this;
    if (entries.length === Object.keys(given).length && entries.every(([name, part]) => given[name] === part))
      return steady as Parts;

    this.given = Object.fromEntries(entries);
    this.steady = Object.fromEntries(
      entries.map(([name, part]) => {
        if (!isPlainFunction(part)) return [name, part];
        const unchanged = isPlainFunction(given[name]) && String(given[name]) === String(part);
        return [name, unchanged ? steady[name] : withRef((props: object) => (this.given[name] as Render)(props))];
      }),
    );
    return this.steady as Parts;
  }
}
