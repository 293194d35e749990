import { Children, useEffect, type ReactNode } from "react";
import {
  ActivityIndicator,
  Pressable,
  Text,
  View,
  type PressableProps,
  type StyleProp,
  type ViewStyle,
} from "react-native";
import type { BaseKit } from "../headless/base-kit.js";
import { announce } from "./native-host.js";
import { useStyles } from "./theme.js";

/** The props of a button. */
export interface ActionProps extends Omit<PressableProps, "children" | "style"> {
  /** Its text. */
  children?: ReactNode;
  /** Defaults to `"outline"`, or to `"default"` for the submit button. */
  variant?: "default" | "outline" | "ghost";
  /** Laid over its own style. */
  style?: StyleProp<ViewStyle>;
}

export function Action({ children, variant = "outline", style, ...props }: ActionProps): ReactNode {
  const { colors, button, label } = useStyles();
  const color = variant === "default" ? colors.primaryForeground : colors.foreground;
  const look = {
    default: { backgroundColor: colors.primary },
    outline: { borderWidth: 1, borderColor: colors.input },
    ghost: { paddingHorizontal: 10 },
  }[variant];
  return (
    <Pressable
      role="button"
      aria-disabled={props.disabled ?? undefined}
      {...props}
      style={({ pressed }) => [button, look, { opacity: props.disabled ? 0.4 : pressed ? 0.7 : 1 }, style]}
    >
      {props["aria-busy"] && <ActivityIndicator aria-hidden color={color} />}
      <Text style={[label, { color }]}>{children}</Text>
    </Pressable>
  );
}

/** A button that shows a sign in place of its name. */
export const IconAction = ({ sign, label, ...props }: ActionProps & { sign: string; label: string }): ReactNode => (
  <Action variant="ghost" aria-label={label} {...props}>
    {sign}
  </Action>
);

/** An author's content. React Native throws on text that is outside a `<Text>`. */
export function AuthorContent({ children, style }: { children: ReactNode; style: "text" | "help" }): ReactNode {
  const styles = useStyles();
  return Children.map(children, (child) =>
    typeof child === "string" || typeof child === "number"
      ? child !== "" && <Text style={styles[style]}>{child}</Text>
      : child,
  );
}

/** Has a screen reader say a text as it appears, since iOS has no live regions. */
export function useAnnounced(text: string | undefined): void {
  useEffect(() => void (text && announce(text)), [text]);
}

/** A spinner and what is being waited for. */
export function Waiting({ children }: { children: string }): ReactNode {
  const { line, help, colors } = useStyles();
  return (
    <View style={line}>
      <ActivityIndicator aria-hidden color={colors.mutedForeground} />
      <Text style={help}>{children}</Text>
    </View>
  );
}

/** What went wrong, and a button to try again. */
export function Retrying({ kit, children, retry }: { kit: BaseKit; children: string; retry(): void }): ReactNode {
  const { buttons, error } = useStyles();
  useAnnounced(children);
  return (
    <View style={buttons}>
      <Text style={error}>{children}</Text>
      <Action onPress={retry}>{kit.language.messages.retry}</Action>
    </View>
  );
}

/** A message that is announced as it appears, with any buttons under it. */
export function Notice({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const styles = useStyles();
  useAnnounced(text);
  return (
    <View style={styles.notice}>
      <Text style={styles.text}>{text}</Text>
      {children && <View style={styles.buttons}>{children}</View>}
    </View>
  );
}
