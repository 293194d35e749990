"use client";

import type { ReactNode } from "react";
import type { Field } from "../../feature-api/core.js";
import { Icon, useKit, webFeature } from "../../feature-api/web.js";
import { checkChecklist, checklistOf } from "./rules.js";

/** It is part of the help text, which is a paragraph, so its list is made of spans. */
function Checklist({ field }: { field: Field }): ReactNode {
  const { language } = useKit();
  const { met, notMet } = language.messages;
  const rules = checklistOf(field, language);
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

/** Enables `checklist`. */
export const checklists = /* @__PURE__ */ webFeature({
  name: "checklists",
  views: { Checklist },
  check: checkChecklist,
});
