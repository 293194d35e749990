import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { useSubmitState } from "../headless/form-frame.js";
import type { FormValues } from "../schema/paths.js";
import type { FormPort } from "../state/form-port.js";
import type { SubmitContext } from "../state/options.js";
import { saveForm, submitForm } from "../state/saves/submit-form.js";
import { useSignal } from "../state/signal.js";
import { useNativeKit } from "./native-kit.js";
import { Action, type ActionProps } from "./primitives.js";

/** Opens a wizard's next step, or submits. */
export function submitOrNext(store: FormPort): void {
  if (store.options.disabled) return;
  const [onward] = store.features.call("onward");
  void (onward ? onward.next() : submitForm(store));
}

/** The submit button, with its pending state. In a multi-step form it says Next until the last step. */
export function SubmitButton({ children, disabled, onPress, ...props }: ActionProps): ReactNode {
  const kit = useNativeKit("<SubmitButton>");
  const { text, pending } = useSubmitState(kit, children);
  return (
    <Action
      variant="default"
      aria-busy={pending}
      disabled={disabled === true || kit.disabled || kit.store.submitter.saving}
      {...props}
      onPress={(event) => {
        onPress?.(event);
        submitOrNext(kit.store);
      }}
    >
      {text}
    </Action>
  );
}

/** The props of `<SaveButton>` in React Native. */
export interface NativeSaveButtonProps<Schema extends $ZodType = $ZodType> extends ActionProps {
  /** Called with the current values, valid or not. It fails as `onSubmit` does. */
  onSave(values: FormValues<Schema>, context: SubmitContext<Schema>): unknown;
  /** The form object from `useSchemaForm`, which gives `onSave` its types. */
  form?: { readonly schema: Schema };
}

/** A button that saves the current values without validating them. A success makes the form clean. */
export function SaveButton<Schema extends $ZodType>({
  onSave,
  children,
  disabled,
  onPress,
  ...props
}: NativeSaveButtonProps<Schema>): ReactNode {
  const kit = useNativeKit("<SaveButton>");
  const { store } = kit;
  useSignal(store.signal);
  return (
    <Action
      aria-busy={store.submitter.saving}
      disabled={disabled === true || kit.disabled || (store.submitter.pending && !store.submitter.saving)}
      {...{ ...props, form: undefined }}
      onPress={(event) => {
        onPress?.(event);
        saveForm(store, onSave as never);
      }}
    >
      {children ?? kit.language.messages.saveDraft}
    </Action>
  );
}
