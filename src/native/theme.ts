import { createContext, useContext, useMemo } from "react";
import { useColorScheme, useWindowDimensions, type TextStyle, type ViewStyle } from "react-native";
import { assignDefined } from "../schema/gather-meta.js";

/** The `theme` prop. Whatever it leaves out follows the colour scheme. */
export interface Theme {
  /** Uses the light or the dark colours, whatever the device says. */
  scheme?: "light" | "dark";
  /** Behind the form. */
  background?: string;
  /** Text. */
  foreground?: string;
  /** Behind notices and tags. */
  muted?: string;
  /** Help text and placeholders. */
  mutedForeground?: string;
  /** Lines around rows and between answers. */
  border?: string;
  /** Lines around inputs. */
  input?: string;
  /** The submit button, and whatever is selected. */
  primary?: string;
  /** Text on `primary`. */
  primaryForeground?: string;
  /** Errors. */
  destructive?: string;
  /** Warnings. */
  warning?: string;
  /** The corner radius. Defaults to 8. */
  radius?: number;
  /** The size of text before the device's font scale. Defaults to 16. */
  fontSize?: number;
  /** Defaults to the system font. */
  fontFamily?: string;
}

const LIGHT = {
  background: "#ffffff",
  foreground: "#0a0a0a",
  muted: "#f5f5f5",
  mutedForeground: "#666666",
  border: "#e5e5e5",
  input: "#8a8a8a",
  primary: "#171717",
  primaryForeground: "#fafafa",
  destructive: "#c10007",
  warning: "#8a5a00",
};

const DARK: typeof LIGHT = {
  background: "#0a0a0a",
  foreground: "#fafafa",
  muted: "#262626",
  mutedForeground: "#a3a3a3",
  border: "#333333",
  input: "#737373",
  primary: "#e5e5e5",
  primaryForeground: "#171717",
  destructive: "#ff6467",
  warning: "#fbbf24",
};

/** The smallest touch target, in points. */
const TARGET = 44;

function stylesOf(theme: Theme, isDark: boolean, fontScale: number): Styles {
  const colors = assignDefined({ ...(isDark ? DARK : LIGHT) }, theme as Partial<typeof LIGHT>);
  const { radius: borderRadius = 8, fontSize = 16, fontFamily } = theme;
  const text = { color: colors.foreground, fontSize, fontFamily, flexShrink: 1 };
  const small = { ...text, fontSize: fontSize * 0.875 };
  const line = { flexDirection: "row", alignItems: "center", gap: 8 } as const;
  const target = { minHeight: TARGET, minWidth: TARGET };
  const mark = 22 * fontScale;
  return {
    colors,
    accent: theme.primary,
    text,
    label: { ...text, fontWeight: "500" },
    heading: { ...text, fontSize: fontSize * 1.125, fontWeight: "600" },
    help: { ...small, color: colors.mutedForeground },
    error: { ...small, color: colors.destructive },
    warning: { ...small, color: colors.warning },
    form: { gap: 20, backgroundColor: colors.background },
    stack: { gap: 20 },
    field: { gap: 6 },
    line,
    buttons: { ...line, flexWrap: "wrap" },
    target: { ...line, ...target, gap: 12 },
    box: { ...line, borderWidth: 1, borderColor: colors.input, borderRadius, paddingStart: 12 },
    input: {
      ...text,
      ...target,
      flex: 1,
      paddingVertical: 10,
      paddingStart: 0,
      paddingEnd: 12,
      outlineWidth: 0,
      outlineStyle: "solid",
    },
    button: { ...line, ...target, justifyContent: "center", borderRadius, paddingHorizontal: 14, flexShrink: 1 },
    card: { gap: 8, borderWidth: 1, borderColor: colors.border, borderRadius, padding: 12 },
    notice: { gap: 8, backgroundColor: colors.muted, borderRadius, padding: 12 },
    mark: {
      width: mark,
      height: mark,
      borderWidth: 1.5,
      borderColor: colors.input,
      alignItems: "center",
      justifyContent: "center",
    },
  };
}

export type Styles = { colors: typeof LIGHT; /** The app's own primary colour. */ accent: string | undefined } & Record<
  "text" | "label" | "heading" | "help" | "error" | "warning" | "input",
  TextStyle
> &
  Record<
    "form" | "stack" | "field" | "line" | "buttons" | "target" | "box" | "button" | "card" | "notice" | "mark",
    ViewStyle
  >;

/** The theme of the providers around a form. */
export const ThemeContext = createContext<Theme>({});

/** A theme laid over that of the providers. It is compared as text, since one written inline is new on every render. */
export function useTheme(own: Theme | undefined): Theme {
  const json = JSON.stringify(assignDefined({ ...useContext(ThemeContext) }, own ?? {}));
  return useMemo(() => JSON.parse(json) as Theme, [json]);
}

export function useThemeStyles(own: Theme | undefined): Styles {
  const theme = useTheme(own);
  const device = useColorScheme();
  const isDark = (theme.scheme ?? device) === "dark";
  const { fontScale } = useWindowDimensions();
  return useMemo(() => stylesOf(theme, isDark, fontScale), [theme, isDark, fontScale]);
}

export const StylesContext = createContext<Styles>(/* @__PURE__ */ stylesOf({}, false, 1));

export const useStyles = (): Styles => useContext(StylesContext);
