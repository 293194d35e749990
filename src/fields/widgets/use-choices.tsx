"use client";

import type { ReactNode } from "react";
import { useOptions, type Options } from "../../headless/use-options.js";
import type { Binding } from "../binding.js";
import { retrying, waiting } from "../frames.js";

export interface Choices extends Options {
  /** Says that the options are loading, have failed or are none. Its id is the field's, then `-options`. */
  note: ReactNode;
}

export function useChoices(binding: Binding): Choices {
  const { kit, id } = binding;
  const { messages } = kit.language;
  const options = useOptions(binding);
  const said = {
    loading: waiting(messages.loading),
    failed: retrying(messages.optionsFailed, options.retry, kit),
    ready: options.isEmpty && options.none,
  }[options.status];
  const note = said && (
    <div
      id={`${id}-options`}
      role="status"
      className="sf:flex sf:flex-wrap sf:items-center sf:gap-1.5 sf:text-sm sf:text-muted-foreground"
    >
      {said}
    </div>
  );
  return { ...options, note };
}
