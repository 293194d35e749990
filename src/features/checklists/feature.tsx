"use client";

import type { ReactNode } from "react";
import { labelOf, pathText, type Field, type FieldNode } from "../../feature-api/core.js";
import { feature, Icon, useKit } from "../../feature-api/web.js";
import { rulesFor } from "./rules.js";

/** It is part of the help text, which is a paragraph, so its list is made of spans. */
function Checklist({ field }: { field: Field }): ReactNode {
  const { language } = useKit();
  const { met, notMet } = language.messages;
  const rules = rulesFor(
    field.node,
    typeof field.value === "string" ? field.value : "",
    labelOf(field, language),
    language,
  );
  return (
    <span role="list" data-slot="checklist" className="sf:grid sf:gap-0.5 sf:not-first:mt-1">
      {rules.map(({ words, isMet }, index) => (
        <span key={index} role="listitem" className={`sf:flex sf:gap-1.5 ${isMet ? "sf:text-foreground" : ""}`}>
          <Icon name={isMet ? "check" : "cross"} className="sf:mt-0.5 sf:shrink-0" />
          <span>{words}</span> <span className="sf:sr-only">{`(${isMet ? met : notMet}). `}</span>
        </span>
      ))}
    </span>
  );
}

function checkChecklist({ kind, meta, path }: FieldNode): void {
  if (meta.checklist && kind !== "string")
    throw new Error(`schemaform: the \`checklist\` of ${pathText(path)} needs a string.`);
}

/** Enables `checklist`. */
export const checklists = /* @__PURE__ */ feature({ name: "checklists", views: { Checklist }, check: checkChecklist });
