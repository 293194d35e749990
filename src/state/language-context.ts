"use client";

import { createContext } from "react";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import { assignDefined } from "../schema/gather-meta.js";

/** The language and field defaults that `SchemaFormProvider` sets. */
export const LanguageContext = createContext<LanguageOptions & Pick<DescribeOptions, "fieldDefaults">>({});

/** Options laid over weaker ones. A few replaced strings add to the pack beneath them. */
export function layOver<Options extends LanguageOptions>(under: Partial<Options>, over: Partial<Options>): Options {
  const merged = assignDefined({ ...under }, over) as Options;
  // That `values` is there, though empty, says that they are on their way.
  if ("values" in over && !("values" in merged)) Object.assign(merged, { values: undefined });
  if (under.messages && over.messages && !over.messages.locale)
    merged.messages = { ...under.messages, ...over.messages };
  else if (over.messages?.locale) merged.locale = over.locale;
  return merged;
}
