"use client";

import { createContext, useContext, useMemo, type ReactNode } from "react";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import { LanguageContext, layOver } from "../state/language-context.js";
import type { LookOptions, PartOptions } from "./props.js";

export const PartsContext = createContext<PartOptions & LookOptions>({});

/** The props of `<SchemaFormProvider>`. */
export interface SchemaFormProviderProps
  extends PartOptions, LookOptions, LanguageOptions, Pick<DescribeOptions, "fieldDefaults"> {
  /** The part of the app that has forms. */
  children?: ReactNode;
}

/** Sets default props for every form inside it. A form's own props, and a nearer provider, override them. */
export function SchemaFormProvider({
  widgets,
  components,
  markers,
  size,
  fieldDefaults,
  messages,
  locale,
  timeZone,
  translate,
  children,
}: SchemaFormProviderProps): ReactNode {
  const outerParts = useContext(PartsContext);
  const outerLanguage = useContext(LanguageContext);
  const parts = useMemo(
    () => ({
      widgets: { ...outerParts.widgets, ...widgets },
      components: { ...outerParts.components, ...components },
      markers: markers ?? outerParts.markers,
      size: size ?? outerParts.size,
    }),
    [outerParts, widgets, components, markers, size],
  );
  const language = useMemo(
    () => layOver(outerLanguage, { messages, locale, timeZone, translate, fieldDefaults }),
    [outerLanguage, messages, locale, timeZone, translate, fieldDefaults],
  );
  return (
    <LanguageContext.Provider value={language}>
      <PartsContext.Provider value={parts}>{children}</PartsContext.Provider>
    </LanguageContext.Provider>
  );
}
