"use client";

import { useState } from "react";
import { useSignal } from "../state/signal.js";
import { contextOf, labelOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import type { BaseKit } from "./base-kit.js";

/** Past this many, the rest are behind a button: nobody reads a thousand links, and they are slow to draw. */
const LISTED = 25;

export interface SummaryEntry {
  field: Field;
  text: string;
  /** Takes the user to the field. */
  reach(): void;
}

interface ListedErrors {
  /** The errors of the form as a whole. */
  ofForm: readonly string[];
  entries: SummaryEntry[];
  /** How many entries there are once it is expanded. */
  total: number;
  expand(): void;
}

/** What the summary of errors lists now. */
export function useSummary({ store, language }: BaseKit): ListedErrors {
  useSignal(store.signal);
  useSignal(store.summary.signal);
  const [expanded, setExpanded] = useState<readonly Field[]>();
  const { host, shownErrors, root, summary } = store;
  const { messages } = language;
  const fields = summary.fields.filter((field) => shownErrors.shown.has(field));
  const listed = expanded === summary.fields ? fields : fields.slice(0, LISTED);
  const textOf = (field: Field, labelled: boolean): string => {
    const text = shownErrors
      .messagesAt(field)
      .reduce((all, next) => `${all}${/[.!?。؟]$/.test(all) ? "" : "."} ${next}`);
    const context = [contextOf(field, language), labelled && labelOf(field, language)].filter(Boolean).join(", ");
    return context ? messages.inSection(context, text) : text;
  };
  const texts = listed.map((field) => textOf(field, false));
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return {
    ofForm: root.node.widget ? [] : shownErrors.messagesAt(root),
    entries: listed.map((field, index) => ({
      field,
      text: counts.get(texts[index]!) === 1 ? texts[index]! : textOf(field, true),
      // A field in a section that has not been added is reached by way of that section.
      reach: () => summary.reach(field, () => field.lineage.some((each) => host.focus(each, each !== field))),
    })),
    total: fields.length,
    expand: () => setExpanded(summary.fields),
  };
}
