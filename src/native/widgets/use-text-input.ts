import { useState, type Ref } from "react";
import { Keyboard, type TextInput, type TextInputProps } from "react-native";
import { affixesOf, formattedNumber, placeholderOf } from "../../headless/base-binding.js";
import { textOf } from "../../values/text/text.js";
import type { NativeBinding } from "../native-kit.js";
import { keyboardOf } from "./keyboard.js";
import { useTypedDate } from "./typed-date.js";

/** Props for a `<TextInput>`. */
export type InputProps = TextInputProps & { ref: Ref<TextInput> };

/** The props of a field's text input, and whether it has focus. `own` replaces those for plain text. */
export function useTextInput(binding: NativeBinding, own?: TextInputProps): [InputProps, boolean] {
  const { field, kit, locked, place } = binding;
  const { host } = kit.store;
  const { widget } = field.node;
  const [focus, setFocus] = useState<{ isLast: boolean }>();
  const date = useTypedDate(binding);
  const text = textOf(field);
  // One line would drop the line breaks of a saved text.
  const multiline = widget === "textarea" || widget === "json" || (widget === "text" && /[\r\n]/.test(text));
  const moveOn = (): void => {
    const next = host.nextAfter(field);
    if (!next || !host.focus(next)) Keyboard.dismiss();
  };
  const props = binding.withInputProps<InputProps>({
    ...keyboardOf(field),
    ref: place.input,
    testID: field.name,
    "aria-label": binding.spokenLabel,
    "aria-disabled": binding.disabled,
    accessibilityHint: binding.spokenHint(...Object.values(affixesOf(binding))),
    editable: !locked,
    multiline,
    secureTextEntry: widget === "password",
    value: ((!focus || locked) && formattedNumber(binding)) || text,
    placeholder: placeholderOf(binding, text),
    ...(!multiline && {
      returnKeyType: focus?.isLast ? "done" : "next",
      submitBehavior: "submit",
      onSubmitEditing: moveOn,
    }),
    onChangeText: (typed: string) => binding.type(typed),
    ...date,
    ...own,
    onFocus: () => setFocus({ isLast: !host.nextAfter(field) }),
    onBlur(event) {
      setFocus(undefined);
      own?.onBlur?.(event);
      binding.leave();
      // The error of an end of a range shows at the range.
      if (field.parent?.node.widget && field.parent.children.at(-1) === field) kit.store.validation.leave(field.parent);
    },
  });
  return [props, focus !== undefined];
}
