import type { $ZodType, input } from "zod/v4/core";
import { useFieldApi, useHookedField, type BaseFieldApi } from "../headless/use-field-api.js";
import { useFieldKit } from "../headless/use-field-kit.js";
import { useOptions } from "../headless/use-options.js";
import type { FieldName, ValueAt } from "../schema/paths.js";
import { useNativeBinding, type NativeKit } from "./native-kit.js";
import { OptionsNote } from "./widgets/choices.js";
import { useTextInput, type InputProps } from "./widgets/use-text-input.js";

/** What `useSchemaField` returns in React Native. */
export interface NativeFieldApi<Value = unknown> extends BaseFieldApi<Value> {
  /** Props for a `<TextInput>`, which handle typing, the keyboard, focus and screen readers. */
  inputProps: InputProps;
}

/**
 * Returns one field's label, value, errors and input props, to render in any design system. Pass `form` for typed
 * names, or to use it outside the form.
 */
export function useSchemaField<Schema extends $ZodType = $ZodType, Name extends FieldName<Schema> = FieldName<Schema>>(
  name: Name,
  form?: { control: object; readonly schema: Schema },
): NativeFieldApi<ValueAt<input<Schema>, Name>> {
  const kit = useFieldKit("useSchemaField()", form) as NativeKit;
  const { field, shown } = useHookedField(kit, name);
  const binding = useNativeBinding(field, kit);
  const options = useOptions(binding);
  const failure = options.status === "failed" && <OptionsNote binding={binding} options={options} />;
  return {
    ...useFieldApi<never>(binding, options, shown, [binding.note, failure]),
    inputProps: useTextInput(binding)[0],
  };
}
