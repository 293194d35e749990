"use client";

import { createContext, use, type ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import type { FormButtonProps } from "../fields/widget-props.js";
import { useSignal } from "../state/signal.js";
import { Icon } from "../ui/icon.js";

export const SubmitLabelContext = createContext<string | undefined>(undefined);

/** The props of `<SubmitButton>`. */
interface SubmitButtonProps extends Omit<FormButtonProps, "formAction"> {
  /** Runs in place of the form's `action`. What it returns is read as that one's reply is. */
  formAction?: string | ((formData: FormData) => unknown);
}

/** Submits the form that it is in, and shows when that is pending. Before a wizard's last step it is Next. */
export function SubmitButton({ children, disabled, formAction, ...props }: SubmitButtonProps): ReactNode {
  const kit = useKit("<SubmitButton>");
  const { ui, store, language } = kit;
  const { submitter, wizard } = store;
  const { messages } = language;
  const label = use(SubmitLabelContext);
  useSignal(store.signal);
  useSignal(wizard.signal);
  const pending = submitter.pending || wizard.pending;
  return (
    // A button that is really disabled loses focus, so a pending one only says that it is.
    <ui.Button
      type="submit"
      formAction={formAction as FormButtonProps["formAction"]}
      aria-disabled={pending || undefined}
      aria-busy={pending || undefined}
      disabled={disabled === true || kit.disabled}
      {...props}
    >
      {pending && <Icon name="spinner" className="sf:motion-safe:animate-spin" />}
      {wizard.isLast ? (children ?? (label ? language.translate(label) : messages.submit)) : messages.next}
    </ui.Button>
  );
}
