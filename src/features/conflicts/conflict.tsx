"use client";

import type { ReactNode } from "react";
import type { Field } from "../../feature-api/core.js";
import { Binding, useKit } from "../../feature-api/web.js";
import { useConflict } from "./conflict-notes.js";

/** Says what somebody else has saved in a field that is edited here, and offers to take it. */
export function Conflict({ field, owner }: { field: Field; owner: Field }): ReactNode {
  const binding = new Binding(field, useKit());
  const { kit, id } = binding;
  const { ui } = kit;
  const { messages } = kit.language;
  const { text, take } = useConflict(binding, owner);
  return (
    <div
      data-slot="field-conflict"
      className="sf:flex sf:flex-wrap sf:items-center sf:justify-between sf:gap-2 sf:rounded-md sf:bg-muted sf:px-3 sf:py-2 sf:text-sm sf:text-foreground sf:forced-colors:outline"
    >
      <span id={`${id}-note`} className="sf:min-w-0 sf:flex-1 sf:basis-48 sf:wrap-anywhere">
        {text}
      </span>
      {!binding.locked && (
        <ui.Button type="button" variant="outline" size="sm" aria-describedby={`${id}-note`} onClick={take}>
          {messages.useSaved}
        </ui.Button>
      )}
    </div>
  );
}
