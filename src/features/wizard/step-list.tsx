"use client";

import type { ReactNode } from "react";
import { Navigation } from "./navigation.js";
import { focusRing, Icon, useKit } from "../../feature-api/web.js";
import { useWizard } from "./use-wizard.js";

const ITEM = "sf:relative sf:flex sf:min-h-7 sf:min-w-6 sf:items-center sf:gap-1.5 sf:text-sm sf:wrap-anywhere";
const MARK =
  "sf:box-border sf:flex sf:size-5 sf:shrink-0 sf:items-center sf:justify-center sf:rounded-full sf:border sf:border-solid sf:text-xs sf:tabular-nums";
const LINK = `${ITEM} sf:m-0 sf:cursor-pointer sf:rounded-md sf:border-0 sf:bg-transparent sf:p-0 sf:text-start sf:font-[inherit] sf:text-foreground sf:underline-offset-4 sf:hover:underline ${focusRing}`;

/** Where there is little room, the steps show their numbers, and the heading names the open one. */
const NAME = "sf:pe-2 sf:@max-[6.5rem]:sr-only";

/** The steps by name. One that is done can be opened. */
export function StepList(): ReactNode {
  const { store, language, disabled } = useKit();
  const { steps, step, goTo } = useWizard();
  const { passed } = store.use(Navigation);
  return (
    <ol data-slot="steps" className="sf:m-0 sf:flex sf:list-none sf:flex-wrap sf:items-center sf:p-0">
      {steps.map(({ index, title }, position) => {
        const current = index === step;
        return (
          <li key={index} aria-current={current ? "step" : undefined} className="sf:@container sf:min-w-6 sf:flex-1">
            {!current && (index < step || passed.has(index)) ? (
              <button type="button" className={LINK} disabled={disabled} onClick={() => goTo(index)}>
                <span
                  role="img"
                  aria-label={language.messages.stepDone}
                  className={`${MARK} sf:border-primary sf:bg-primary sf:text-primary-foreground`}
                >
                  <Icon name="check" width={12} height={12} strokeWidth={2} />
                </span>{" "}
                <span className={NAME}>{title}</span>
              </button>
            ) : (
              <span className={`${ITEM} ${current ? "sf:font-medium sf:text-foreground" : "sf:text-muted-foreground"}`}>
                <span aria-hidden className={`${MARK} ${current ? "sf:border-primary" : "sf:border-input"}`}>
                  {(position + 1).toLocaleString(language.locale)}
                </span>
                <span className={NAME}>{title}</span>
              </span>
            )}
          </li>
        );
      })}
    </ol>
  );
}
