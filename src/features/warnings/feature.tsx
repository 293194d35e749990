"use client";

import type { ReactNode } from "react";
import { feature, useFieldSignal, type Field } from "../../feature-api/core.js";
import { Icon, useKit } from "../../feature-api/web.js";
import { Warnings } from "./warnings.js";

function Warning({ field, shown }: { field: Field; shown: ReadonlyMap<Field, string> }): ReactNode {
  const { store, language } = useKit();
  useFieldSignal(field);
  return (
    <div
      id={`${store.host.idOf(field)}-note`}
      data-slot="field-warning"
      className="sf:flex sf:gap-1.5 sf:text-sm sf:wrap-anywhere sf:text-warning"
    >
      <Icon name="warning" className="sf:mt-0.5 sf:shrink-0" />
      <span className="sf:sr-only">{language.messages.warning}</span>{" "}
      <span>{language.translate(shown.get(field) ?? "")}</span>
    </div>
  );
}

class WarningNotes extends Warnings {
  noteOn(field: Field): ReactNode {
    return this.shown.has(field) && <Warning field={field} shown={this.shown} />;
  }
}

/** Enables `warn`. */
export const warnings = /* @__PURE__ */ feature({ name: "warnings", State: WarningNotes });
