"use client";

import { createContext, use, type MouseEvent, type ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";
import type { ButtonProps } from "../ui/button.js";
import { Icon } from "../ui/icon.js";

export const SubmitLabelContext = createContext<string | undefined>(undefined);

/** The second click of a double click is not a second wish. */
export const ignoreRepeat = (event: MouseEvent): void => void (event.detail > 1 && event.preventDefault());

/** Submits the form that it is in, and shows when a submit is pending. It is never disabled for an error. */
export function SubmitButton({ children, onClick, disabled, ...props }: ButtonProps): ReactNode {
  const kit = useKit("<SubmitButton>");
  const { ui, store, language } = kit;
  const label = use(SubmitLabelContext);
  useSignal(store.signal);
  const { pending } = store.submitter;
  return (
    // A button that is really disabled loses focus, so a pending one only says that it is.
    <ui.Button
      type="submit"
      aria-disabled={pending || undefined}
      aria-busy={pending || undefined}
      disabled={disabled === true || kit.disabled}
      onClick={(event) => {
        onClick?.(event);
        ignoreRepeat(event);
      }}
      {...props}
    >
      {pending && <Icon name="spinner" className="sf:motion-safe:animate-spin" />}
      {children ?? (label ? language.translate(label) : language.messages.submit)}
    </ui.Button>
  );
}
