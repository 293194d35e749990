"use client";

import { createContext, useContext, useMemo, type ReactNode } from "react";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import { LanguageContext, layOver } from "../state/language-context.js";
import type { BaseKit } from "./base-kit.js";
import type { Widgets } from "./widget-props.js";

/** What a provider or a form puts in place of the library's own parts and look. */
export interface ProvidedParts extends Pick<BaseKit, "markers" | "size"> {
  widgets?: Widgets;
  components?: object;
}

export const PartsContext = createContext<ProvidedParts>({});

type Defaults = ProvidedParts & LanguageOptions & Pick<DescribeOptions, "fieldDefaults"> & { children?: ReactNode };

/** Lays default props over those of the provider around it. */
export function ProvideDefaults({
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
}: Defaults): ReactNode {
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
