"use client";

import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { takeOwnValues } from "../dom/own-controls.js";
import { useKit } from "../fields/kit.js";
import { useHydrated } from "../fields/use-hydrated.js";
import type { FormButtonProps } from "../fields/widget-props.js";
import type { FormValues } from "../schema/paths.js";
import type { SubmitContext } from "../state/options.js";
import { saveForm } from "../state/saves/submit-form.js";
import { useSignal } from "../state/signal.js";
import { Icon } from "../ui/icon.js";
import { withRef } from "../ui/react-version.js";

/** The props of `<SaveButton>`. */
export interface SaveButtonProps<Schema extends $ZodType = $ZodType> extends Omit<FormButtonProps, "form" | "type"> {
  /** Called with the current values, valid or not. It fails as `onSubmit` does. */
  onSave(values: FormValues<Schema>, context: SubmitContext<Schema>): unknown;
  /** The form object from `useSchemaForm`, which gives `onSave` its types. */
  form?: { readonly schema: Schema };
}

/** A button that saves the current values without validating them. A success makes the form clean. */
export const SaveButton = /* @__PURE__ */ withRef(function SaveButton<Schema extends $ZodType>({
  onSave,
  children,
  disabled,
  onClick,
  ...props
}: SaveButtonProps<Schema>): ReactNode {
  const kit = useKit("<SaveButton>");
  const { ui, store, language } = kit;
  useSignal(store.signal);
  const { pending, saving } = store.submitter;
  const hydrated = useHydrated();
  return (
    <ui.Button
      variant="outline"
      aria-disabled={pending || undefined}
      aria-busy={saving || undefined}
      disabled={disabled === true || kit.disabled || !hydrated}
      {...props}
      form={undefined}
      type="button"
      onClick={(event) => {
        onClick?.(event);
        const button = event.currentTarget;
        if (!event.defaultPrevented && event.detail < 2)
          saveForm(store, onSave as never, button, () => takeOwnValues(store, button));
      }}
    >
      {saving && <Icon name="spinner" className="sf:motion-safe:animate-spin" />}
      <span className="sf:contents">{children ?? language.messages.saveDraft}</span>
    </ui.Button>
  );
});
