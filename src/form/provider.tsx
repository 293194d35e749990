"use client";

import { createContext, useContext, useMemo, type ReactNode } from "react";
import type { LanguageOptions } from "../messages/language.js";
import { LanguageContext, layOver } from "../state/language-context.js";
import type { PartOptions } from "./props.js";

export const PartsContext = createContext<PartOptions>({});

/** The props of `<SchemaFormProvider>`. */
export interface SchemaFormProviderProps extends PartOptions, LanguageOptions {
  /** The part of the app that has forms. */
  children?: ReactNode;
}

/** Sets widgets, components and language for every form inside. A form's own props, and a nearer provider, win. */
export function SchemaFormProvider({
  widgets,
  components,
  messages,
  locale,
  timeZone,
  translate,
  children,
}: SchemaFormProviderProps): ReactNode {
  const outerParts = useContext(PartsContext);
  const outerLanguage = useContext(LanguageContext);
  const parts = useMemo(
    () => ({ widgets: { ...outerParts.widgets, ...widgets }, components: { ...outerParts.components, ...components } }),
    [outerParts, widgets, components],
  );
  const language = useMemo(
    () => layOver(outerLanguage, { messages, locale, timeZone, translate }),
    [outerLanguage, messages, locale, timeZone, translate],
  );
  return (
    <LanguageContext.Provider value={language}>
      <PartsContext.Provider value={parts}>{children}</PartsContext.Provider>
    </LanguageContext.Provider>
  );
}
