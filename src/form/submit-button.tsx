"use client";

import { createContext, useContext, type ReactNode } from "react";
import { buttonActions } from "../dom/buttons.js";
import { useKit } from "../fields/kit.js";
import type { FormButtonProps } from "../fields/widget-props.js";
import { leftOut } from "../state/left-out.js";
import { useSignal } from "../state/signal.js";
import { Icon } from "../ui/icon.js";
import { isReact19, withRef } from "../ui/react-version.js";

export const SubmitLabelContext = createContext<string | undefined>(undefined);

/** The props of `<SubmitButton>`. */
interface SubmitButtonProps extends Omit<FormButtonProps, "formAction"> {
  /** Runs in place of the form's `action`. Its response is handled in the same way. */
  formAction?: string | ((formData: FormData) => unknown);
}

/** The submit button, with its pending state. In a multi-step form it says Next until the last step. */
export const SubmitButton = /* @__PURE__ */ withRef(function SubmitButton({
  children,
  disabled,
  formAction,
  ...props
}: SubmitButtonProps): ReactNode {
  const kit = useKit("<SubmitButton>");
  const { ui, store, language } = kit;
  const { messages } = language;
  const label = useContext(SubmitLabelContext);
  useSignal(store.signal);
  if (formAction && ![...store.features].some((feature) => feature.posting)) leftOut("`formAction`", "actions");
  const [onward] = store.features.call("onward");
  const pending = (store.submitter.pending && !store.submitter.saving) || onward?.pending;
  return (
    // A button that is really disabled loses focus, so a pending one only says that it is.
    <ui.Button
      type="submit"
      formAction={isReact19 || typeof formAction === "string" ? (formAction as string) : undefined}
      onClickCapture={({ currentTarget }) => buttonActions.set(currentTarget, formAction)}
      aria-disabled={pending || store.submitter.pending || undefined}
      aria-busy={pending || undefined}
      disabled={disabled === true || kit.disabled}
      {...props}
    >
      {pending && <Icon name="spinner" className="sf:motion-safe:animate-spin" />}
      <span key={String(!onward)} className="sf:contents">
        {onward ? messages.next : (children ?? (label ? language.translate(label) : messages.submit))}
      </span>
    </ui.Button>
  );
});
