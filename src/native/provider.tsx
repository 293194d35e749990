import type { ReactNode } from "react";
import { ProvideDefaults } from "../headless/provide-defaults.js";
import type { Widgets } from "../headless/widget-props.js";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import { checkNativeProps } from "./check-native.js";
import type { NativeLook } from "./props.js";
import { ThemeContext, useTheme } from "./theme.js";

/** The props of `<SchemaFormProvider>` in React Native. */
export interface NativeProviderProps extends NativeLook, LanguageOptions, Pick<DescribeOptions, "fieldDefaults"> {
  /** The part of the app that has forms. */
  children?: ReactNode;
}

/** Sets default props for every form inside it. A form's own props, and a nearer provider, override them. */
export function SchemaFormProvider({ theme, widgets, ...props }: NativeProviderProps): ReactNode {
  checkNativeProps(props);
  return (
    <ThemeContext.Provider value={useTheme(theme)}>
      <ProvideDefaults {...props} widgets={widgets as Widgets | undefined} />
    </ThemeContext.Provider>
  );
}
