import { useState, type ReactNode } from "react";
import { Text, TextInput, View, type TextInputProps } from "react-native";
import { affixesOf } from "../../headless/base-binding.js";
import { isUnseen } from "../../schema/nodes.js";
import { useFieldSignal } from "../../state/signal.js";
import { textOf } from "../../values/text/text.js";
import type { Field } from "../../values/tree/field.js";
import { Frame } from "../frame.js";
import { useNativeBinding, useNativeKit, type NativeBound } from "../native-kit.js";
import { IconAction } from "../primitives.js";
import { useStyles } from "../theme.js";
import { useTextInput } from "./use-text-input.js";

/** A text input in its border, with its prefix and suffix. `children` go at its end. */
export function TextBox({
  binding,
  own,
  children,
}: NativeBound & { own?: TextInputProps; children?: ReactNode }): ReactNode {
  const [{ style, ...props }, isFocused] = useTextInput(binding, own);
  const { colors, box, input, help } = useStyles();
  const { prefix, suffix } = affixesOf(binding);
  const borderColor = binding.errors.length ? colors.destructive : isFocused ? colors.foreground : colors.input;
  return (
    <View
      style={[
        box,
        { borderColor },
        isFocused && { outlineWidth: 1, outlineStyle: "solid", outlineColor: borderColor },
        binding.locked && { backgroundColor: colors.muted, borderColor: colors.border },
      ]}
    >
      {prefix !== undefined && <Text style={help}>{prefix}</Text>}
      <TextInput
        placeholderTextColor={colors.mutedForeground}
        {...props}
        style={[
          input,
          props.multiline && { minHeight: 96, textAlignVertical: "top" },
          binding.disabled && { color: colors.mutedForeground },
          style,
        ]}
      />
      {suffix !== undefined && <Text style={[help, { paddingEnd: 12 }]}>{suffix}</Text>}
      {children}
    </View>
  );
}

/** Anything that is typed: text, a number, a code or a date. */
export function TypedWidget({ binding }: NativeBound): ReactNode {
  const { field, kit } = binding;
  const { node } = field;
  const { help } = useStyles();
  const Masked = node.meta.mask && kit.views.Masked;
  const max = node.kind === "string" && node.widget === "textarea" ? node.maxLength : undefined;
  return (
    <Frame binding={binding}>
      {Masked ? <Masked binding={binding} /> : <TextBox binding={binding} />}
      {max !== undefined && (
        <Text style={[help, { alignSelf: "flex-end" }]}>
          {kit.language.messages.characterCount([...textOf(field)].length, max)}
        </Text>
      )}
    </Frame>
  );
}

export function SecretWidget({ binding }: NativeBound): ReactNode {
  const { hide, show } = binding.kit.language.messages;
  const [shown, setShown] = useState(false);
  return (
    <Frame binding={binding}>
      <TextBox binding={binding} own={{ secureTextEntry: !shown }}>
        <IconAction
          sign={shown ? "•••" : "abc"}
          label={(shown ? hide : show)(binding.label)}
          disabled={binding.disabled}
          onPress={() => setShown(!shown)}
        />
      </TextBox>
    </Frame>
  );
}

function RangeEnd({ field }: { field: Field }): ReactNode {
  useFieldSignal(field);
  const binding = useNativeBinding(field, useNativeKit());
  return !field.leftOut && !isUnseen(field.node) && <TypedWidget binding={binding} />;
}

/** Two dates, with their errors in one place. */
export function RangeWidget({ binding }: NativeBound): ReactNode {
  return (
    <Frame binding={binding} isSection>
      {binding.field.children.map((end) => (
        <RangeEnd key={end.id} field={end} />
      ))}
    </Frame>
  );
}
