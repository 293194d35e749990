import type { ReactNode } from "react";
import { Pressable, Text, View } from "react-native";
import type { Choice } from "../../headless/choices.js";
import type { NativeBound } from "../native-kit.js";
import { AuthorContent } from "../primitives.js";
import { useStyles } from "../theme.js";

interface OptionRowProps extends NativeBound {
  kind: "radio" | "checkbox";
  option: Pick<Choice, "label" | "description" | "icon" | "disabled"> & { text?: string };
  checked: boolean;
  onPress(): void;
  /** In place of the option's label. */
  children?: ReactNode;
}

/** A radio button or a checkbox, with all of its line as the touch target. */
export function OptionRow({ binding, kind, option, checked, onPress, children }: OptionRowProps): ReactNode {
  const { colors, target, mark, text, help } = useStyles();
  const disabled = binding.locked || option.disabled === true;
  const size = mark.width as number;
  const press = (): void => {
    onPress();
    binding.leave();
  };
  return (
    <Pressable
      testID={`${binding.field.name}=${option.text ?? ""}`}
      role={kind}
      aria-label={option.label}
      aria-checked={checked}
      aria-disabled={disabled}
      accessibilityHint={binding.spokenHint(option.description)}
      disabled={disabled}
      onPress={press}
      style={[target, { flexShrink: 1 }, (binding.disabled || option.disabled) && { opacity: 0.5 }]}
    >
      <View
        style={[
          mark,
          { borderRadius: kind === "radio" ? size : size / 5 },
          checked && { borderColor: colors.primary, backgroundColor: colors.primary },
          binding.errors.length > 0 && { borderColor: colors.destructive },
        ]}
      >
        {checked &&
          (kind === "radio" ? (
            <View
              style={{
                width: size / 2.75,
                height: size / 2.75,
                borderRadius: size,
                backgroundColor: colors.primaryForeground,
              }}
            />
          ) : (
            <Text style={{ color: colors.primaryForeground, fontSize: 13, fontWeight: "700" }}>✓</Text>
          ))}
      </View>
      <AuthorContent style="text">{option.icon}</AuthorContent>
      {children ?? (
        <View style={{ flex: 1, paddingVertical: 4 }}>
          <Text style={text}>{option.label}</Text>
          {Boolean(option.description) && <Text style={help}>{option.description}</Text>}
        </View>
      )}
    </Pressable>
  );
}
