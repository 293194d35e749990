"use client";

import type { ReactNode } from "react";
import { buttonActions } from "../dom/buttons.js";
import { useKit } from "../fields/kit.js";
import type { FormButtonProps } from "../fields/widget-props.js";
import { useSubmitState } from "../headless/form-frame.js";
import { leftOut } from "../state/left-out.js";
import { Icon } from "../ui/icon.js";
import { isReact19, withRef } from "../ui/react-version.js";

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
  const { ui, store } = kit;
  const { text, isNext, pending } = useSubmitState(kit, children);
  if (formAction && !store.features.having("posting").length) leftOut("`formAction`", "actions");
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
      <span key={String(isNext)} className="sf:contents">
        {text}
      </span>
    </ui.Button>
  );
});
